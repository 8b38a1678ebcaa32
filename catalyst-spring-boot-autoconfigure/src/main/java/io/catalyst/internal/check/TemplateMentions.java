package io.catalyst.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** Reads from the Thymeleaf templates the actions that they link to. */
final class TemplateMentions {

    private static final Pattern CALL =
            Pattern.compile("(?<![\\w.])c\\??\\.uriForAction\\(\\s*(['\"])((?:(?!\\1).)*+)\\1\\s*(?=[,)])");

    private static final Pattern EXPRESSION = Pattern.compile("[$*]\\{");

    /** What Thymeleaf's parser drops, in markup and in scripts. A prototype-only comment is live. */
    private static final Pattern DROPPED = Pattern.compile("(?s)<!--/\\*(?!/).*?\\*/-->|/\\*\\[-.*?-]\\*/");

    /** A plain comment, or a script or style after its start tag. Only what is inlined there is live. */
    private static final Pattern TEXT = Pattern.compile(
            "(?si)<!--(?!/\\*/).*?-->|(<(script|style)\\b(?:[^>'\"]++|'[^']*+'|\"[^\"]*+\")*+(?<!/)>).*?</\\2");

    private static final Pattern INLINED_OR_NOT = Pattern.compile("(?s)(\\[\\[.*?]]|\\[\\(.*?\\)]|\\[#.*?])|[^\n\\[]+");

    private TemplateMentions() {}

    static List<Mention> of(ApplicationContext context) {

        String prefix = context.getEnvironment().getProperty("spring.thymeleaf.prefix", "classpath:/templates/");
        String suffix = context.getEnvironment().getProperty("spring.thymeleaf.suffix", ".html");
        Charset charset = context.getEnvironment().getProperty("spring.thymeleaf.encoding", Charset.class, UTF_8);
        String directory = StringUtils.getFilename(StringUtils.trimTrailingCharacter(prefix, '/')) + "/";
        List<Mention> mentions = new ArrayList<>();
        try {
            for (Resource template :
                    context.getResources(prefix.replaceFirst("^classpath:", "classpath*:") + "**/*" + suffix)) {
                String url = template.getURL().toString();
                String name = url.contains(directory)
                        ? url.substring(url.lastIndexOf(directory))
                        : String.valueOf(template.getFilename());
                if (template.isReadable()) {
                    mentions.addAll(in(name, template.getContentAsString(charset)));
                }
            }
        } catch (IOException unreadable) {
            LogFactory.getLog("io.catalyst.startup")
                    .warn("The links of the templates below " + prefix + " are not verified: " + unreadable);
        }
        return mentions;
    }

    static List<Mention> in(String name, String template) {
        String text = live(template);
        List<Mention> mentions = new ArrayList<>();
        Matcher expression = EXPRESSION.matcher(text);
        int from = 0;
        while (expression.find(from)) {
            from = Math.max(expression.end(), next(text, expression.end(), "}"));
            CALL.matcher(text)
                    .region(expression.end(), from)
                    .results()
                    .filter(call -> !call.group(2).contains("__")) // Preprocessed, and so computed.
                    .forEach(call -> mentions.add(mention(name, text, call)));
        }
        return mentions;
    }

    /** Takes out what Thymeleaf does not evaluate, and keeps the line breaks. */
    private static String live(String template) {
        String parsed =
                DROPPED.matcher(template).replaceAll(dropped -> dropped.group().replaceAll("[^\n]", ""));
        return TEXT.matcher(parsed).replaceAll(text -> {
            String tag = Objects.requireNonNullElse(text.group(1), "");
            return Matcher.quoteReplacement(tag
                    + INLINED_OR_NOT
                            .matcher(text.group().substring(tag.length()))
                            .replaceAll("$1"));
        });
    }

    private static Mention mention(String name, String text, MatchResult call) {
        List<Integer> sizes = listSizes(text, call.end());
        String place = name + ", line " + text.substring(0, call.end()).lines().count() + ",";
        return new Mention(
                place,
                "uriForAction",
                null,
                call.group(2),
                sizes.isEmpty() ? 0 : sizes.get(0),
                sizes.size() < 2 ? 0 : sizes.get(1));
    }

    /** Returns the size of each further argument that is an inline list, and -1 for any other but an inline map. */
    private static List<Integer> listSizes(String text, int from) {
        List<Integer> sizes = new ArrayList<>();
        List<String> arguments = split(text, from, ')');
        for (String argument : arguments.subList(1, arguments.size())) {
            if (!argument.matches("(?s)\\{\\s*('[^']*'|\"[^\"]*\"|\\w*)\\s*:.*")) {
                List<String> elements = argument.startsWith("{") && argument.indexOf('}') == argument.length() - 1
                        ? split(argument, 1, '}')
                        : null;
                sizes.add(elements == null ? -1 : elements.equals(List.of("")) ? 0 : elements.size());
            }
        }
        return sizes;
    }

    /** Splits at the commas that are in no bracket or string, up to a closing bracket. */
    private static List<String> split(String text, int from, char closing) {
        List<String> pieces = new ArrayList<>();
        int start = from;
        for (int end = next(text, start, "," + closing); end >= 0; end = next(text, start, "," + closing)) {
            pieces.add(text.substring(start, end).strip());
            if (text.charAt(end) == closing) {
                return pieces;
            }
            start = end + 1;
        }
        return List.of("", "unclosed");
    }

    /** Returns where the first of some characters stands in no bracket or string, or -1. */
    private static int next(String text, int from, String wanted) {
        int depth = 0;
        char quote = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (depth == 0 && wanted.indexOf(c) >= 0) {
                return i;
            } else {
                depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        return -1;
    }
}
