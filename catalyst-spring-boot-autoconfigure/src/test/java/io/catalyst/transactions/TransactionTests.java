package io.catalyst.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

class TransactionTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(NotesController.class, Notes.class, TestApp.DATABASE);

    @BeforeAll
    static void createTable() {
        APP.bean(JdbcClient.class).sql("create table note (text varchar)").update();
    }

    @ParameterizedTest
    @CsvSource({
        "returns,200,1",
        "detaches,200,1",
        "goes,200,1",
        "service,200,1",
        "throws,500,0",
        "forwards,500,0",
        "template,200,0"
    })
    void detachAndGoCommitAndAnExceptionRollsBack(String how, int status, int rows) {
        assertThat(APP.get("/notes/" + (how.equals("service") || how.equals("template") ? how : "save/" + how))
                        .status())
                .isEqualTo(status);
        assertThat(APP.bean(JdbcClient.class)
                        .sql("select count(*) from note where text = ?")
                        .param(how)
                        .query(int.class)
                        .single())
                .isEqualTo(rows);
    }

    @Test
    void eachActionOfAChainIsItsOwnTransaction() {
        assertThat(APP.get("/link/fails").status()).isEqualTo(500);
        assertThat(APP.bean(JdbcClient.class)
                        .sql("select text from note where text in ('link', 'child')")
                        .query(String.class)
                        .list())
                .containsExactly("link");
    }

    @Test
    void detachAndGoCanRollBackAsInPerl() {
        try (TestApp perl = TestApp.start(
                NotesController.class, Notes.class, TestApp.DATABASE, "catalyst.transactions.on-detach=rollback")) {
            JdbcClient jdbc = perl.bean(JdbcClient.class);
            jdbc.sql("create table note (text varchar)").update();
            for (String path : List.of("save/returns", "save/detaches", "save/goes", "service")) {
                assertThat(perl.get("/notes/" + path).status()).isEqualTo(200);
            }
            assertThat(jdbc.sql("select text from note").query(String.class).list())
                    .containsExactly("returns");
        }
    }

    static class Notes {
        private final JdbcClient jdbc;

        Notes(JdbcClient jdbc) {
            this.jdbc = jdbc;
        }

        void add(String text) {
            jdbc.sql("insert into note values (?)").param(text).update();
        }

        @Transactional(rollbackFor = Throwable.class)
        void addAndDetach(Context c) {
            add("service");
            c.detach();
        }
    }

    @CatalystController
    static class NotesController {
        @Local
        @Transactional
        void save(Context c, String how) {
            c.model(Notes.class).add(how);
            switch (how) {
                case "detaches" -> c.detach();
                case "goes" -> c.go("done");
                case "throws" -> throw new IllegalStateException();
                case "forwards" -> c.forward("checked");
                default -> c.res().body("saved");
            }
        }

        @Local
        void service(Context c) {
            c.model(Notes.class).addAndDetach(c);
        }

        @Local
        void template(Context c) {
            c.model(TransactionTemplate.class).executeWithoutResult(status -> {
                c.model(Notes.class).add("template");
                c.detach();
            });
        }

        @Private
        void done() {}

        @Chained
        @CaptureArgs
        @Transactional
        void link(Context c) {
            c.model(Notes.class).add("link");
        }

        @Chained("link")
        @Transactional
        void fails(Context c) {
            c.model(Notes.class).add("child");
            throw new IllegalStateException();
        }

        @Private
        void checked() throws IOException {
            throw new IOException();
        }
    }
}
