package io.catalyst.benchmarks.speed;

import io.catalyst.benchmarks.Generated;
import java.io.IOException;

/** The same routes, ten to a controller, as chains and as {@code @GetMapping}s. Each set has {@code /r500}. */
final class Routes {

    private static final String CHAIN = """
            @Chained @PathPart("r#") @CaptureArgs
            void shelf#(Context c, long id) { c.stash().put("id", id); }
            @Chained("shelf#") @PathPart("item") @GET
            void item#(Context c, long item) { c.stash().put("item", item); }
            """;

    /** Each endpoint names a target, which start-up verifies. */
    private static final String FORWARD = """
            @Chained @PathPart("r#") @CaptureArgs void shelf#(Context c, long id) { c.stash().put("id", id); }
            @Chained("shelf#") @PathPart("item") @GET void item#(Context c, long item) {
                c.stash().put("item", item);
                c.forward("View::JSON");
            }
            """;

    private static final String ROOT = """
            @CatalystController class Root { @Private @ActionClass(io.catalyst.view.RenderView.class) void end() {} }
            """;

    private static final String MAPPING = """
            @GetMapping("/r#/{id}/item/{item}")
            Map<String, Object> item#(@PathVariable long id, @PathVariable long item) {
                return io.catalyst.benchmarks.speed.Peers.answer(id, item);
            }
            """;

    private Routes() {}

    static String chains(int count) throws IOException {
        return Generated.compile("chains" + count, ROOT + controllers("@CatalystController", CHAIN, count));
    }

    static String forwards(int count) throws IOException {
        return Generated.compile("forwards" + count, controllers("@CatalystController", FORWARD, count));
    }

    static String mappings(int count) throws IOException {
        return Generated.compile("mappings" + count, controllers("@RestController", MAPPING, count));
    }

    private static String controllers(String stereotype, String route, int count) {
        StringBuilder source = new StringBuilder();
        int first = 500 - count / 2;
        for (int start = first; start < first + count; start += 10) {
            source.append(stereotype).append(" class C").append(start).append(" {\n");
            for (int n = start; n < Math.min(start + 10, first + count); n++) {
                source.append(route.replace("#", Integer.toString(n)));
            }
            source.append("}\n");
        }
        return source.toString();
    }
}
