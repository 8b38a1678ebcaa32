package io.catalyst.twins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Method;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.RequestEntity;
import org.springframework.ui.Model;
import org.springframework.util.Assert;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.Errors;
import org.springframework.web.accept.SemanticApiVersionParser;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.UriComponentsBuilder;

/** Every argument resolver of Spring MVC, on an endpoint and on a link. */
class ArgumentTwinTests {

    static final List<String> NAMES = Stream.of(Resolved.class.getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(Twin.class))
            .map(Method::getName)
            .sorted()
            .toList();

    @AutoClose
    static final TestApp APP = start();

    /** Each method is served a third time, as a link with an endpoint that shows what it returned. */
    private static TestApp start() {
        List<Object> parts = new ArrayList<>(
                List.of(Twins.class, Resolved.class, Linked.class, Echoes.class, Config.class, Identity.class));
        for (String name : NAMES) {
            Stream.of("chained=/", "capture-args=0", "local=false", "args=false")
                    .forEach(each -> parts.add("catalyst.controllers.linked.actions." + name + "." + each));
            parts.add("catalyst.controllers." + name + "Echo.namespace=" + name);
            parts.add("catalyst.controllers." + name + "Echo.actions.echo.chained=/linked/" + name);
        }
        return TestApp.start(parts.toArray());
    }

    private static Call details(String name, Call call) {
        call.header("X-Name", "ann")
                .header("Cookie", "c=crumb")
                .header("Accept-Language", "fr")
                .header("X-Version", "1.0");
        return name.startsWith("part")
                ? call.multipart(
                        "name=\"site\"\r\nContent-Type: application/json\r\n\r\n{\"name\":\"p\"}",
                        "name=\"file\"; filename=\"a.txt\"\r\n\r\nabc")
                : call.body("application/json", "{\"name\":\"b\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param          | 7 Optional.empty
            params         | {n=[7], name=[q]}
            header         | ann ann
            cookie         | crumb
            value          | fallback
            attributes     | set null
            model          | q 0
            body           | b
            entity         | b ann
            stream         | {"name":"b"}
            reader         | {"name":"b"}
            part           | p 3
            partOfServlet  | a.txt true
            servlet        | POST POST fr caller true true
            session        | true false
            maps           | true
            builder        | http://app.test/x
            version        | 1.0.0
            variables      | {}
            custom         | SOUTH
            """)
    void aParameterGetsWhatItWouldInAHandlerMethod(String name, String value) {
        assertThat(NAMES).hasSize(20).contains(name);
        assertThat(Twins.both(APP, "POST /resolved/" + name + "?n=7&name=q", call -> details(name, call)))
                .hasToString("200 " + value);
        assertThat(details(name, APP.call("POST /" + name + "/echo?n=7&name=q")).send())
                .hasToString("200 " + value);
    }

    @Test
    void aFaultIsAnsweredAsInAHandlerMethod() {
        assertThat(Twins.both(APP, "GET /resolved/param").status()).isEqualTo(400);
        assertThat(Twins.both(APP, "GET /resolved/param?n=x").status()).isEqualTo(400);
        assertThat(Twins.both(APP, "GET /resolved/param?n=0").status()).isEqualTo(400);
        assertThat(Twins.both(APP, "POST /resolved/body", call -> call.body("application/pdf", "x"))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void nothingStandsInForWhatAResolverSupplies() {
        assertThat(APP.get("/account/alice/balance")).hasToString("200 caller sees alice");
        assertThat(APP.get("/account/alice/forwarded")).hasToString("200 caller");
        assertThat(APP.get("/identity/pay/alice")).hasToString("200 caller pays alice of acme");
        assertThat(APP.get("/resolved/custom/NORTH").status()).isEqualTo(404);
    }

    @Test
    void aSegmentDoesNotStandInForALinksValue() {
        assertThat(APP.get("/payer/ann/others/bob")).hasToString("200 ann 1");
    }

    @Test
    void aConverterThatRefusesAfterTheInterceptorsGivesNotFound() {
        assertThat(APP.get("/identity/pay/foreign").status()).isEqualTo(404);
    }

    @Test
    void aConvertersExceptionReachesTheControllersHandler() {
        assertThat(APP.get("/identity/pay/gone").status()).isEqualTo(410);
    }

    @Test
    void fromNamesALinkOfAnyType() {
        assertThat(APP.get("/account/alice/other/bob/count/both")).hasToString("200 alice bob 3 3");
        assertThat(APP.get("/account/alice/unlinked").status()).isEqualTo(500);
    }

    record Site(String name) {}

    enum Region {
        NORTH,
        SOUTH
    }

    record Account(String name) implements Principal {
        @Override
        public String getName() {
            return name;
        }
    }

    record Payee(String name, String tenant) {}

    @RestController
    static class Resolved {
        @Twin
        String param(@RequestParam @Min(1) int n, @RequestParam Optional<String> absent) {
            return n + " " + absent;
        }

        @Twin
        String params(@RequestParam MultiValueMap<String, String> all) {
            return all.toString();
        }

        @Twin
        String header(@RequestHeader("X-Name") String name, @RequestHeader HttpHeaders all) {
            return name + " " + all.getFirst("X-Name");
        }

        @Twin
        String cookie(@CookieValue String c) {
            return c;
        }

        @Twin
        String value(@Value("${absent:fallback}") String value) {
            return value;
        }

        @Twin
        String attributes(@RequestAttribute String mark, @SessionAttribute(required = false) String absent) {
            return mark + " " + absent;
        }

        @Twin
        String model(@ModelAttribute Site site, Errors errors) {
            return site.name() + " " + errors.getErrorCount();
        }

        @Twin
        String body(@RequestBody Site site) {
            return site.name();
        }

        @Twin
        String entity(RequestEntity<Site> entity) {
            return entity.getBody().name() + " " + entity.getHeaders().getFirst("X-Name");
        }

        @Twin
        String stream(InputStream in) throws IOException {
            return new String(in.readAllBytes(), UTF_8);
        }

        @Twin
        String reader(Reader in) throws IOException {
            return FileCopyUtils.copyToString(in);
        }

        @Twin
        String part(@RequestPart Site site, MultipartFile file) {
            return site.name() + " " + file.getSize();
        }

        @Twin
        String partOfServlet(jakarta.servlet.http.Part file, MultipartRequest request) {
            return file.getSubmittedFileName() + " " + (request.getFile("file") != null);
        }

        @Twin
        String servlet(
                HttpServletRequest request,
                HttpMethod method,
                Locale locale,
                Principal user,
                TimeZone zone,
                HttpServletResponse response) {
            return request.getMethod() + " " + method + " " + locale + " " + user.getName() + " "
                    + zone.equals(TimeZone.getDefault()) + " " + (response != null);
        }

        @Twin
        String session(HttpSession session, SessionStatus status) {
            return session.isNew() + " " + status.isComplete();
        }

        @Twin
        String maps(Model model, Map<String, Object> map, RedirectAttributes redirect) {
            return String.valueOf(model == map && redirect != map);
        }

        @Twin
        String builder(UriComponentsBuilder builder) {
            return builder.path("/x").toUriString();
        }

        @Twin
        String version(SemanticApiVersionParser.Version version) {
            return version.toString();
        }

        @Twin
        String variables(@PathVariable Map<String, String> variables) {
            return variables.toString();
        }

        @Twin
        String custom(Region region) {
            return region.name();
        }
    }

    @RestController("linked")
    static class Linked extends Resolved {}

    @RestController
    static class Echo {
        @Args(0)
        Object echo(Context c) {
            return c.state();
        }
    }

    static class Echoes implements BeanDefinitionRegistryPostProcessor {
        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            NAMES.forEach(name -> registry.registerBeanDefinition(name + "Echo", new RootBeanDefinition(Echo.class)));
        }
    }

    @RestController
    static class Identity {
        @Chained
        @CaptureArgs
        Account account(String name) {
            return new Account(name);
        }

        @Chained("account")
        String balance(Account account, Principal caller) {
            return caller.getName() + " sees " + account.name();
        }

        @Chained("account")
        Object forwarded(Context c, Account account) {
            return c.forward("caller", List.of(account));
        }

        @Private
        String caller(Principal caller) {
            return caller.getName();
        }

        @Local
        String pay(Principal caller, Payee payee) {
            return caller.getName() + " pays " + payee.name() + " of " + payee.tenant();
        }

        @Chained
        @CaptureArgs
        Payee payer(Payee payer) {
            return payer;
        }

        @Chained("payer")
        String others(Payee payer, Payee... others) {
            return payer.name() + " " + others.length;
        }

        @Chained("account")
        @CaptureArgs
        Account other(String name) {
            return new Account(name);
        }

        @Chained("other")
        @CaptureArgs
        int count() {
            return 3;
        }

        @Chained("count")
        String both(Context c, @From("account") Account first, Account second, @From("count") int count) {
            return first.name() + " " + second.name() + " " + count + " " + c.forward("counted");
        }

        @Private
        int counted(@From("count") int count) {
            return count;
        }

        @Chained("account")
        Object unlinked(Context c) {
            return c.forward("second");
        }

        @ExceptionHandler(IllegalStateException.class)
        @ResponseStatus(HttpStatus.GONE)
        void gone() {}

        @Private
        String second(@From("other") Account other) {
            return other.name();
        }
    }

    static class Config implements WebMvcConfigurer {
        private final ThreadLocal<String> tenant = new ThreadLocal<>();

        @Bean
        Filter caller() {
            return (request, response, chain) -> chain.doFilter(
                    new HttpServletRequestWrapper((HttpServletRequest) request) {
                        @Override
                        public Principal getUserPrincipal() {
                            return () -> "caller";
                        }
                    },
                    response);
        }

        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.useRequestHeader("X-Version").setVersionRequired(false).addSupportedVersions("1.0");
        }

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Payee.class, name -> {
                Assert.state(!name.equals("gone"), "Closed");
                return tenant.get() != null && name.equals("foreign") ? null : new Payee(name, tenant.get());
            });
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    request.setAttribute("mark", "set");
                    tenant.set("acme");
                    return true;
                }

                @Override
                public void afterCompletion(
                        HttpServletRequest request, HttpServletResponse response, Object handler, Exception failure) {
                    tenant.remove();
                }
            });
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new HandlerMethodArgumentResolver() {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.getParameterType() == Region.class;
                }

                @Override
                public Object resolveArgument(
                        MethodParameter parameter,
                        ModelAndViewContainer model,
                        NativeWebRequest request,
                        WebDataBinderFactory binders) {
                    return Region.SOUTH;
                }
            });
        }
    }
}
