package io.catalyst.bridge;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Local;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jetty.servlet.JettyServletWebServerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.servlet.ServletWebServerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractView;

/** The Java side, without Spring Security. */
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration"
        })
@Import({Site.Actions.class, Site.Mappings.class, Site.Forgiving.class})
class Site {

    static ConfigurableApplicationContext start(String url, String... properties) {
        return new SpringApplicationBuilder(Site.class)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "catalyst.bridge.url=" + url,
                        "catalyst.bridge.secret=" + Perl.SECRET)
                .properties(properties)
                .run();
    }

    @Bean
    ServletWebServerFactory server(Environment environment) {
        return environment.getProperty("jetty", Boolean.class, false)
                ? new JettyServletWebServerFactory()
                : new TomcatServletWebServerFactory();
    }

    @Bean
    View message() {
        return new AbstractView() {
            @Override
            protected void renderMergedOutputModel(
                    Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
                    throws IOException {
                response.getWriter().print("page " + model.get("message"));
            }
        };
    }

    @CatalystController(namespace = "java")
    @ResponseBody
    static class Actions {

        @Local
        String user(Context c) {
            return c.user() + " " + c.req().servletRequest().isUserInRole("customer");
        }

        @Local
        Object get(Context c, String key) {
            return String.valueOf(
                    c.session().get(key) instanceof Map<?, ?> map
                            ? new TreeMap<>(map)
                            : c.session().get(key));
        }

        @Local
        String put(Context c, String key) {
            c.session().put(key, Map.of("clé 本", List.of("😀", true, 0.1 + 0.2, Long.MAX_VALUE)));
            return "stored";
        }

        @Local
        @SuppressWarnings("unchecked")
        String grow(Context c) {
            ((Map<String, List<String>>) c.session().get("cart")).get("items").add("milk");
            return "stored";
        }

        @Local
        String renew(Context c) {
            c.req().servletRequest().getSession().invalidate();
            c.session().put("n", 1);
            String id = c.req().servletRequest().changeSessionId();
            c.session().put("m", 2);
            return id;
        }

        @Local
        String flash(Context c) {
            return c.flash().toString();
        }

        @Local
        void template(Context c) {
            c.stash().put("template", "message");
            c.forward("View::HTML");
        }

        @Local
        String idle(@RequestParam Optional<String> q, HttpServletRequest request) {
            return "idle";
        }

        @Local
        ModelAndView away() {
            return new ModelAndView("redirect:/elsewhere");
        }

        @Link("noted")
        void noted(Context c) {
            c.flash().put("message", "Noted");
        }

        @Chained("noted")
        @GetMapping("/noted/body")
        void body(HttpServletResponse response) throws IOException {
            response.flushBuffer();
            response.getWriter().print("body");
        }
    }

    @Controller
    static class Mappings {

        @GetMapping("/idle")
        @ResponseBody
        String idle() {
            return "idle";
        }

        @GetMapping("/view")
        String view() {
            return "message";
        }

        @GetMapping("/model")
        @ResponseBody
        String model(Model model) {
            return "model " + model.getAttribute("message");
        }

        @GetMapping("/callable")
        @ResponseBody
        Callable<String> callable(HttpSession session) {
            return () -> {
                session.setAttribute("n", 1);
                return "stored";
            };
        }

        @GetMapping("/late")
        void late(HttpSession session, HttpServletResponse response) throws IOException {
            response.flushBuffer();
            session.setAttribute("late", 1);
        }

        @GetMapping("/outlived")
        @ResponseBody
        String outlived(HttpSession session, @RequestParam URI destroy) throws IOException {
            URLConnection meanwhile = destroy.toURL().openConnection();
            meanwhile.setRequestProperty("Cookie", "shop_session=" + session.getId());
            meanwhile.getInputStream().close();
            session.setAttribute("n", 1);
            return "stored";
        }

        @GetMapping("/store/{then}")
        void store(@PathVariable String then, HttpServletRequest request, HttpServletResponse response)
                throws Exception {
            request.getSession().setAttribute("n", 1);
            switch (then) {
                case "redirect" -> response.sendRedirect("/elsewhere", 303);
                case "error" -> response.sendError(409);
                case "flush" -> response.flushBuffer();
                case "text" -> response.getWriter().print("x".repeat(100_000));
                case "bytes" -> response.getOutputStream().write(new byte[20_000]);
                case "length" -> {
                    response.setContentLength(1);
                    response.getOutputStream().write('x');
                }
                case "forward" -> request.getRequestDispatcher("/idle").forward(request, response);
                case "throw" -> throw new Exception("planned");
                case "async" -> {
                    AsyncContext async = request.startAsync();
                    async.start(() -> async.dispatch("/idle"));
                }
                default -> response.setStatus(204);
            }
        }
    }

    @RestControllerAdvice
    static class Forgiving {
        @ExceptionHandler(ResponseStatusException.class)
        String forgive() {
            return "all is well";
        }
    }
}
