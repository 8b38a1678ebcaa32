package io.catalyst.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.support.TestApp;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

class DetachedEntityTests {
    private static final String CLOSED = "spring.jpa.open-in-view=false";

    private static final String CHAIN = "catalyst.transactions.scope=chain";

    private static TestApp start(Object... parts) {
        return TestApp.start(Stream.concat(
                        Stream.of(parts),
                        Stream.of(Entities.class, TestApp.DATABASE, TestApp.JPA, "catalyst.warnings.fail=true"))
                .toArray());
    }

    private static void assertDyed(TestApp app, String path) {
        app.call("POST /hats").send();
        app.call("POST /hat/1/" + path).send();
        assertThat(app.get("/hat/1")).hasToString("200 red");
    }

    @Test
    void aTransactionThatTakesALinksEntityWouldLoseItsChanges() {
        assertThatThrownBy(() -> start(Taking.class, CLOSED))
                .hasMessageStartingWith(
                        "[detached-entity] Taking#dye is @Transactional, but takes its Hat from the link Taking#hat");
    }

    @Test
    void theRemedyIsOneTransactionForTheChain() {
        assertThatThrownBy(() -> start(Taking.class, CLOSED)).hasMessageContaining("Set " + CHAIN);
        try (TestApp app = start(Taking.class, CLOSED, CHAIN)) {
            assertDyed(app, "dye");
        }
    }

    @Test
    void aTransactionThatIsNotWidenedStillLosesThem() {
        assertThatThrownBy(() -> start(Apart.class, CLOSED, CHAIN))
                .hasMessageStartingWith("[detached-entity] Apart#dye")
                .hasMessageNotContaining(CHAIN);
    }

    @Test
    void openInViewKeepsThem() {
        try (TestApp app = start(Taking.class)) {
            assertDyed(app, "dye");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "merge"})
    void soDoesAChildThatLoadsOrMergesTheEntity(String path) {
        try (TestApp app = start(Loading.class, CLOSED)) {
            assertDyed(app, path);
        }
    }

    @Test
    void soDoesAPluginThatHoldsOneTransaction() {
        try (TestApp app = start(Taking.class, OneTransaction.class, CLOSED)) {
            assertDyed(app, "dye");
        }
    }

    @Entity(name = "Hat")
    static class Hat {
        @Id
        long id = 1;

        String colour = "grey";
    }

    static class Entities {
        @Bean
        PersistenceManagedTypes managedTypes() {
            return PersistenceManagedTypes.of(Hat.class.getName());
        }
    }

    @RestController
    static class Hats {
        @PersistenceContext
        EntityManager store;

        @POST("/hats")
        @Transactional
        void add() {
            store.persist(new Hat());
        }

        @Link
        Optional<Hat> hat(long id) {
            return Optional.ofNullable(store.find(Hat.class, id));
        }

        @Chained("hat")
        @GET("")
        @Transactional(readOnly = true)
        String colour(Hat hat) {
            return hat.colour;
        }
    }

    static class Taking extends Hats {
        @Chained("hat")
        @POST("dye")
        @Transactional
        void dye(Hat hat) {
            hat.colour = "red";
        }
    }

    static class Apart extends Hats {
        @Chained("hat")
        @POST("dye")
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        void dye(Hat hat) {
            hat.colour = "red";
        }
    }

    static class Loading extends Hats {
        @Chained("hat")
        @POST("load")
        @Transactional
        void load(@PathVariable long id) {
            store.find(Hat.class, id).colour = "red";
        }

        @Chained("hat")
        @POST("merge")
        @Transactional
        void merge(Hat hat) {
            store.merge(hat).colour = "red";
        }
    }

    record OneTransaction(TransactionTemplate transactions) implements Plugin {
        @Override
        public void dispatch(Context c, Runnable actions) {
            transactions.executeWithoutResult(status -> actions.run());
        }
    }
}
