package org.riddlewalk.admin.exchange.mapping;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Descriptions are plain text, but map apps and websites hand them over as HTML. */
public final class Html {
    /** The {@code description_format} of a row whose descriptions only look like HTML. */
    public static final String AS_WRITTEN = "text";

    /** Only real tags, so that "<unknown>" and "a < b" stay. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)</?(?:a|b|i|u|p|br|hr|em|strong|div|span|font|img|ul|ol|li|h[1-6]|table|tr|td|html|body|script|style)(?:\\s[^<>]*+)?/?>"
                    + "|&(?:[a-z]{2,6}|#\\d{2,6}|#x\\p{XDigit}{2,5});");

    private Html() {}

    public static boolean isIn(String text) {
        return MARKUP.matcher(text).find();
    }

    /** HTML that shows the text. */
    public static String of(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").lines().collect(Collectors.joining("<br>"));
    }

    /** What a browser would show, with a line for each paragraph. Text without markup stays as it is. */
    public static String plain(String text) {
        if (!isIn(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        Jsoup.parse(text).body().traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    shown.append(words.getWholeText().replace('\u00A0', ' '));
                } else if (node.nameIs("br")) {
                    shown.append('\n');
                } else {
                    tail(node, depth);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node.nameIs("td") || node.nameIs("th")) {
                    shown.append(' ');
                } else if (node instanceof Element element
                        && element.isBlock()
                        && !shown.isEmpty()
                        && shown.charAt(shown.length() - 1) != '\n') {
                    shown.append('\n');
                }
            }
        });
        return shown.toString()
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }
}
