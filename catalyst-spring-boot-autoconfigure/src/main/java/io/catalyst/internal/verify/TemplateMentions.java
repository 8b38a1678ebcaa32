package io.catalyst.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** Reads from the Thymeleaf templates the actions that they link to. */
final class TemplateMentions {

    private static final Pattern CALL = Pattern.compile("(?<![\\w.])c\\??\\.uriForAction\\(\\s*'([^']*)'\\s*(?=[,)])");

    /** A prototype-only comment is live, and so is an inlined expression in a plain one. */
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--(?!/\\*/).*?-->");

    private TemplateMentions() {}

    static List<Mention> of(ApplicationContext context) {
        if (!context.containsBean("defaultTemplateResolver")) {
            return List.of();
        }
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
        String text = COMMENT.matcher(template)
                .replaceAll(comment ->
                        comment.group().contains("[[") && !comment.group().startsWith("<!--/*")
                                ? "$0"
                                : comment.group().replaceAll("[^\n]", ""));
        return CALL.matcher(text)
                .results()
                .filter(call -> !call.group(1).contains("__")) // Preprocessed, and so computed.
                .map(call -> {
                    List<Integer> sizes = listSizes(text, call.end());
                    String place = name + ", line "
                            + text.substring(0, call.end()).lines().count() + ",";
                    return new Mention(
                            place,
                            "uriForAction",
                            null,
                            call.group(1),
                            sizes.isEmpty() ? 0 : sizes.get(0),
                            sizes.size() < 2 ? 0 : sizes.get(1));
                })
                .toList();
    }

    /** Returns the size of each further argument that is an inline list, and -1 for any other but an inline map. */
    private static List<Integer> listSizes(String text, int from) {
        List<Integer> sizes = new ArrayList<>();
        List<String> arguments = split(text, from, ')');
        for (String argument : arguments.subList(1, arguments.size())) {
            if (!argument.matches("(?s)\\{\\s*('[^']*'|\\w*)\\s*:.*")) {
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
        int depth = 0;
        int start = from;
        boolean quoted = false;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '\'';
            if (!quoted && depth == 0 && (c == ',' || c == closing)) {
                pieces.add(text.substring(start, i).strip());
                start = i + 1;
                if (c == closing) {
                    return pieces;
                }
            } else if (!quoted) {
                depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        return List.of("", "unclosed");
    }
}
