package io.catalyst.benchmarks.speed;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One action, whose page each template engine renders from the folder {@code pages}. */
public final class TemplatePages {
    private static final List<Book> BOOKS = IntStream.rangeClosed(1, 500)
            .mapToObj(id -> new Book(
                    id,
                    (id % 5 == 0 ? "War & Peace" : "A novel") + ", part " + id,
                    new Author("Writer " + id),
                    id % 4,
                    List.of("novel", "classic")))
            .toList();

    private TemplatePages() {}

    /** FreeMarker reads only public classes. */
    public record Book(long id, String title, Author author, int copies, List<String> tags) {}

    /** Who wrote a book. */
    public record Author(String name) {}

    static Server toolkit() throws IOException {
        return Server.spring(
                "toolkit",
                true,
                Actions.class.getName(),
                Stage.HEAP[0],
                Stage.HEAP[1],
                "--catalyst.tt.include-path=classpath:pages/");
    }

    /** FreeMarker reads a record's components only if it is told its version. */
    static Server freeMarker() throws IOException {
        return Server.spring(
                "freemarker",
                true,
                Actions.class.getName(),
                Stage.HEAP[0],
                Stage.HEAP[1],
                "--spring.freemarker.template-loader-path=classpath:pages/",
                "--spring.freemarker.settings.incompatible_improvements=2.3.35");
    }

    static Work work(Server server, int rows) {
        String table = BOOKS.stream()
                .limit(rows)
                .map(book ->
                        "<tr class=\"%1$s\"><td>%2$d</td><td><a href=\"/books/%2$d\">%3$s</a></td><td>WRITER %2$d</td><td>%4$s</td><td>novel, classic</td></tr>"
                                        .formatted(
                                                book.id % 2 == 1 ? "odd" : "even",
                                                book.id,
                                                book.title.replace("&", "&amp;"),
                                                book.copies > 0 ? book.copies + " in stock" : "Sold out")
                                + "\n")
                .collect(Collectors.joining());
        return Work.get(
                server,
                "/books/" + rows,
                "<!DOCTYPE html>\n<title>Bücher</title>\n<main>\n<table>\n" + table + "</table>\n</main>\n");
    }

    @CatalystController(namespace = "")
    static class Actions {
        @GET("books")
        void list(Context c, int rows) {
            c.stash("heading", "Bücher").stash("books", BOOKS.subList(0, rows)).forward("View::HTML");
        }
    }
}
