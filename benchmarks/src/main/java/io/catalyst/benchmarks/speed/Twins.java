package io.catalyst.benchmarks.speed;

import io.catalyst.Context;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.PUT;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Actions and chained mappings that use Spring's own parameters and results, and the {@code @RestController}s that do
 * the same.
 */
final class Twins {
    private static final Map<Long, Shelf> SHELVES = Map.of(7L, new Shelf(7, "acme"));

    private Twins() {}

    record Shelf(long id, String tenant) {}

    record Item(long id, long item, String title, String tenant, int version) {}

    record Change(String title) {}

    @CatalystController(namespace = "api")
    static class PutActions {
        @Link("shelves")
        Shelf shelf(long id, @RequestHeader("X-Tenant") String tenant) {
            return new Shelf(id, tenant);
        }

        @Chained("shelf")
        @PUT("items")
        ResponseEntity<Item> replace(Shelf shelf, long item, @RequestParam int version, @RequestBody Change change) {
            return ResponseEntity.ok(new Item(shelf.id(), item, change.title(), shelf.tenant(), version));
        }
    }

    @RestController
    static class PutMappings {
        @PutMapping("/shelves/{id}/items/{item}")
        ResponseEntity<Item> replace(
                @PathVariable long id,
                @RequestHeader("X-Tenant") String tenant,
                @PathVariable long item,
                @RequestParam int version,
                @RequestBody Change change) {
            return ResponseEntity.ok(new Item(id, item, change.title(), tenant, version));
        }
    }

    @CatalystController(namespace = "deep")
    static class DeepActions {
        @Begin
        void start(Context c) {
            c.stash().put("tenant", "acme");
        }

        @Auto
        boolean admit(Context c) {
            return c.req().header("X-Blocked") == null;
        }

        @Link("orgs")
        void org(Context c, long org) {
            c.stash().put("org", org);
        }

        @Chained("org")
        @Link("shelves")
        Shelf shelf(Context c, long id) {
            return new Shelf(id, String.valueOf(c.stash().get("tenant")));
        }

        @Chained("shelf")
        @Link("items")
        Item item(Shelf shelf, long item) {
            return new Item(shelf.id(), item, "Café", shelf.tenant(), 0);
        }

        @Chained("item")
        @GET("")
        @ResponseBody
        Item show(Item item, @RequestParam int version) {
            return new Item(item.id(), item.item(), item.title(), item.tenant(), version);
        }

        @End
        void finish(Context c) {
            c.stash().put("finished", true);
        }
    }

    @RestController
    static class DeepMappings implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this).addPathPatterns("/orgs/**");
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            request.setAttribute("tenant", "acme");
            return request.getHeader("X-Blocked") == null;
        }

        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
            request.setAttribute("finished", true);
        }

        @GetMapping("/orgs/{org}/shelves/{id}/items/{item}")
        Item show(
                HttpServletRequest request,
                @PathVariable long org,
                @PathVariable long id,
                @PathVariable long item,
                @RequestParam int version) {
            request.setAttribute("org", org);
            return new Item(id, item, "Café", String.valueOf(request.getAttribute("tenant")), version);
        }
    }

    @CatalystController(namespace = "owner")
    static class RootCaptureActions {
        @Link("")
        void owner(Context c, long id) {
            c.stash().put("id", id);
        }

        @Chained("owner")
        @GET("item")
        void item(Context c, long item) {
            c.stash().put("item", item);
        }
    }

    @RestController
    static class RootCaptureMappings {
        @GetMapping("/{id}/item/{item}")
        Map<String, Object> item(@PathVariable long id, @PathVariable long item) {
            return Peers.answer(id, item);
        }
    }

    @RestController
    static class ChainedMappings {
        @Link("shelves")
        Optional<Shelf> shelf(long id) {
            return Optional.ofNullable(SHELVES.get(id));
        }

        @Chained("shelf")
        @GetMapping("/shelves/{id}/items/{item}")
        Item show(Shelf shelf, @PathVariable long item, @RequestParam int version) {
            return new Item(shelf.id(), item, "Café", shelf.tenant(), version);
        }
    }

    @RestController
    static class FinderMappings {
        @ModelAttribute("shelf")
        Shelf shelf(@PathVariable long id) {
            return Optional.ofNullable(SHELVES.get(id))
                    .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        }

        /** Like a link's value, the shelf is untouched by the request. */
        @GetMapping("/shelves/{id}/items/{item}")
        Item show(
                @ModelAttribute(name = "shelf", binding = false) Shelf shelf,
                @PathVariable long item,
                @RequestParam int version) {
            return new Item(shelf.id(), item, "Café", shelf.tenant(), version);
        }
    }
}
