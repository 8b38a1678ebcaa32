package io.catalyst.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Transient;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** An application on JPA with open-in-view off, and what its controllers share. */
class Tickets {
    private static final AtomicLong IDS = new AtomicLong();

    @PersistenceContext
    EntityManager rows;

    @Autowired
    TransactionTemplate template;

    static TestApp start(Object... parts) {
        return TestApp.start(Stream.concat(
                        Stream.of(parts),
                        Stream.of(
                                Setup.class,
                                Answers.class,
                                TestApp.DATABASE,
                                TestApp.JPA,
                                "spring.jpa.open-in-view=false"))
                .toArray());
    }

    static long add(TestApp app) {
        long id = IDS.incrementAndGet();
        app.bean(JdbcClient.class)
                .sql("insert into ticket (id, title) values (?, 'old')")
                .param(id)
                .update();
        return id;
    }

    static String titleOf(TestApp app, long id) {
        return app.bean(JdbcClient.class)
                .sql("select title from ticket where id = ?")
                .param(id)
                .query(String.class)
                .single();
    }

    /** Posts to a new ticket. Returns the answer and the title that is stored afterwards. */
    static String post(TestApp app, String path) {
        long id = add(app);
        Reply reply = app.call("POST " + path.formatted(id)).send();
        assertThat(app.bean(HikariDataSource.class).getHikariPoolMXBean().getActiveConnections())
                .as("connections in use")
                .isZero();
        return (reply.text().startsWith("{") ? "" + reply.status() : reply.toString()) + ", " + titleOf(app, id);
    }

    Ticket find(long id) {
        Ticket ticket = rows.find(Ticket.class, id);
        ticket.loadedIn = TransactionSynchronizationManager.isActualTransactionActive() ? transaction() : "nothing";
        return ticket;
    }

    private String transaction() {
        return (rows.isJoinedToTransaction() ? "jpa " : "jdbc ")
                + TransactionSynchronizationManager.getCurrentTransactionIsolationLevel() + " "
                + StringUtils.unqualify("" + TransactionSynchronizationManager.getCurrentTransactionName());
    }

    <T extends Throwable> String fail(Ticket ticket, T failure) throws T {
        ticket.title = "new";
        throw failure;
    }

    String query(Ticket ticket) {
        ticket.title = "new";
        return rows.createQuery("select count(*) from Ticket").getSingleResult().toString();
    }

    String withdraw(Ticket ticket) {
        TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
        return ticket.title = "new";
    }

    /** Does what a service that failed inside the transaction would. */
    String spoil(Ticket ticket) {
        template.executeWithoutResult(status -> status.setRollbackOnly());
        return ticket.title = "new";
    }

    @Entity(name = "Ticket")
    static class Ticket {
        @Id
        long id;

        @Column(length = 10)
        String title;

        @Transient
        String loadedIn;

        public void setTitle(String title) {
            this.title = title;
        }

        public void setRank(int rank) {}
    }

    @ResponseStatus(HttpStatus.GONE)
    static class Refused extends Exception {
        private static final long serialVersionUID = 1L;
    }

    @EnableMethodSecurity
    static class Setup {
        @Bean
        PersistenceManagedTypes managedTypes() {
            return PersistenceManagedTypes.of(Ticket.class.getName());
        }

        @Bean
        @Primary
        PlatformTransactionManager transactionManager(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }

        @Bean
        PlatformTransactionManager audit(DataSource data) {
            return new JdbcTransactionManager(data);
        }

        @Bean
        TransactionTemplate template(PlatformTransactionManager manager) {
            return new TransactionTemplate(manager);
        }
    }

    @RestControllerAdvice
    static class Answers {
        @ExceptionHandler({
            DataAccessException.class,
            TransactionException.class,
            AuthenticationException.class,
            AccessDeniedException.class
        })
        ResponseEntity<String> failed(Exception failure) {
            return ResponseEntity.status(409)
                    .body(failure.getClass().getSimpleName().replace("Exception", ""));
        }
    }
}
