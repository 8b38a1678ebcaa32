package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** HTML as the document that a browser builds from it, less the white space of its layout. */
final class HtmlOutline {
    private static final Pattern SPACE = Pattern.compile("[ \t\n\f\r]+");
    private static final Pattern TABLE_FRAGMENT = Pattern.compile("(?i)\\s*<(?:t[rdh]|thead|tbody|tfoot)[\\s>]");
    private static final int META_WITHIN = 4096;

    private HtmlOutline() {}

    /** Returns the charset in which a browser reads a page, given the one that its header or byte order mark states. */
    static Charset charset(@Nullable Charset stated, byte[] page) {
        try {
            Charset charset = stated != null
                    ? stated
                    : Jsoup.parse(new ByteArrayInputStream(page, 0, META_WITHIN), null, "")
                            .charset();
            return charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    static Part of(String html) {
        String text = html.replace("\r\n", "\n");
        // Outside a table the parser drops the tags of rows, which a script would put into one.
        String whole = TABLE_FRAGMENT.matcher(text).lookingAt() ? "<table>" + text : text;
        return new Part("", "an HTML document", Map.of(), children(Jsoup.parse(whole), false));
    }

    private static List<Part> children(Element parent, boolean preformatted) {
        List<Part> parts = new ArrayList<>();
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element) {
                String tag = element.normalName();
                boolean keepsSpace = preformatted || tag.equals("pre") || tag.equals("textarea");
                parts.add(new Part(tag, "<" + tag + ">", attributes(element), children(element, keepsSpace)));
            } else if (node instanceof TextNode text) {
                addText(parts, preformatted ? text.getWholeText() : collapse(text.getWholeText()));
            } else if (node instanceof DataNode data) {
                addCode(parts, data.getWholeData(), MediaType.parse(parent.attr("type")));
            } else if (node instanceof Comment comment) {
                parts.add(Part.leaf("comment()", "<!-- " + collapse(comment.getData()) + " -->"));
            } else if (node instanceof DocumentType type) {
                parts.add(Part.leaf(
                        "doctype()",
                        collapse("<!doctype " + type.name().toLowerCase(Locale.ROOT) + " " + type.publicId() + " "
                                        + type.systemId())
                                + ">"));
            }
        }
        return parts;
    }

    private static void addText(List<Part> parts, String text) {
        if (!text.isEmpty()) {
            parts.add(Part.leaf("text()", Part.quote(text)));
        }
    }

    /** A script or style sheet is taken apart, so that a token in it hides only its own statement. */
    private static void addCode(List<Part> parts, String code, MediaType type) {
        Part json = type.isJson() ? JsonOutline.of(code) : null;
        if (json != null) {
            parts.add(json);
            return;
        }
        for (String statement : code.split("(?<=;)", -1)) {
            addText(parts, collapse(statement));
        }
    }

    private static Map<String, Part> attributes(Element element) {
        if (element.attributesSize() == 0) {
            return Map.of();
        }
        Map<String, Part> attributes = new LinkedHashMap<>();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey();
            String value = name.equals("class") ? collapse(attribute.getValue()) : attribute.getValue();
            boolean flag = Attribute.isBooleanAttribute(name) && value.equalsIgnoreCase(name);
            attributes.put("@" + name, Part.leaf(Part.quote(flag ? "" : value)));
        }
        return attributes;
    }

    private static String collapse(String text) {
        return SPACE.matcher(text).replaceAll(" ").trim();
    }
}
