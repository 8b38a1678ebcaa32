package io.catalyst.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import io.catalyst.transactions.ThreeWays.Actions;
import io.catalyst.transactions.ThreeWays.Mappings;
import io.catalyst.transactions.ThreeWays.Plain;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.WebApplicationContext;

/** With one transaction for a chain, a link and its endpoint do what one method of a plain controller does. */
class ChainTwinTests {

    @AutoClose
    private static final TestApp APP =
            Tickets.start(Plain.class, Actions.class, Mappings.class, "catalyst.transactions.scope=chain");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rename    | 200 new, new
            peek      | 200 new, old
            isolation | 200 jpa 8 isolation, old
            slow      | 409 TransactionTimedOut, old
            unchecked | 410, old
            kept      | 410, new
            checked   | 410, new
            undone    | 410, old
            error     | 500, old
            named     | 200 jdbc null named, old
            overlong  | 409 DataIntegrityViolation, old
            supports  | 200 nothing, old
            never     | 200 nothing, old
            mandatory | 409 IllegalTransactionState, old
            none      | 200 nothing, old
            withdrawn | 200 new, old
            spoilt    | 409 UnexpectedRollback, old
            mended    | 200 new, old
            later     | 200 late, new
            denied    | 409 AuthorizationDenied, old
            """)
    void allThreeAnswerAndStoreAlike(String name, String outcome) {
        for (String way : List.of("plain", "action", "mapping")) {
            assertThat(Tickets.post(APP, "/" + way + "/%d/" + name)).as(way).isEqualTo(outcome);
        }
    }

    @Test
    void aTestsOwnTransactionHidesALostWrite() {
        try (TestApp app = Tickets.start(Actions.class)) {
            assertThat(Tickets.post(app, "/action/%d/rename")).isEqualTo("200 new, old");
            long id = Tickets.add(app);
            MockMvcTester mvc = MockMvcTester.from((WebApplicationContext) app.context());
            // This is what @Transactional on a test does.
            app.bean(TransactionTemplate.class).executeWithoutResult(status -> {
                assertThat(mvc.post().uri("/action/{id}/rename", id)).hasStatusOk();
                status.flush();
                assertThat(Tickets.titleOf(app, id)).isEqualTo("new");
                status.setRollbackOnly();
            });
        }
    }
}
