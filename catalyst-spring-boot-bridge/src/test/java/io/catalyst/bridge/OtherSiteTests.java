package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class OtherSiteTests {

    @Test
    void perlMayHaveAPathOfItsOwnAJsonStoreAndNoUsers() throws Exception {
        String url = Perl.get().url() + "/legacy";
        try (ConfigurableApplicationContext application = Site.start(url + "/")) {
            Visitor visitor = new Visitor(url, application);
            assertThat(visitor.get("/java/put/n")).isEqualTo("stored");
            assertThat(visitor.get("/java/user")).isEqualTo("null false");
            assertThat(visitor.get("/java/get/n"))
                    .isEqualTo("{clé 本=[😀, true, 0.30000000000000004, 9223372036854775807]}");
            visitor.get("/perl/put?%C3%A9=%E6%9C%AC");
            assertThat(visitor.get("/java/get/%C3%A9")).isEqualTo("本");
            visitor.get("/perl/save");
            assertThat(visitor.get("/view") + ", " + visitor.get("/view")).isEqualTo("page Saved, page null");
        }
    }
}
