package io.catalyst.sample;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Tests on a real server, by a visitor who has logged in. They share one, with a database of its own. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "spring.datasource.url=jdbc:h2:mem:forms")
abstract class WithALogin {
    Visitor visitor;

    @BeforeEach
    void logIn(@LocalServerPort int port) {
        visitor = new Visitor(port).loggedIn();
    }
}
