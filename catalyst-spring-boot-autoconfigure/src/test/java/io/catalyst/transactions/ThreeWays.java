package io.catalyst.transactions;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import java.util.concurrent.Callable;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The same methods in a plain controller, as actions and as chained mappings. */
final class ThreeWays {

    private ThreeWays() {}

    @RestController
    static class Plain extends Tickets {
        @PostMapping("/plain/{id}/rename")
        @Transactional
        String rename(@PathVariable long id) {
            return find(id).title = "new";
        }

        @PostMapping("/plain/{id}/peek")
        @Transactional(readOnly = true)
        String peek(@PathVariable long id) {
            return find(id).title = "new";
        }

        @PostMapping("/plain/{id}/isolation")
        @Transactional(isolation = Isolation.SERIALIZABLE)
        String isolation(@PathVariable long id) {
            return find(id).loadedIn;
        }

        @PostMapping("/plain/{id}/slow")
        @Transactional(timeout = 0)
        String slow(@PathVariable long id) {
            return query(find(id));
        }

        @PostMapping("/plain/{id}/unchecked")
        @Transactional
        String unchecked(@PathVariable long id) {
            return fail(find(id), new ResponseStatusException(HttpStatus.GONE));
        }

        @PostMapping("/plain/{id}/kept")
        @Transactional(noRollbackFor = ResponseStatusException.class)
        String kept(@PathVariable long id) {
            return fail(find(id), new ResponseStatusException(HttpStatus.GONE));
        }

        @PostMapping("/plain/{id}/checked")
        @Transactional
        String checked(@PathVariable long id) throws Refused {
            return fail(find(id), new Refused());
        }

        @PostMapping("/plain/{id}/undone")
        @Transactional(rollbackFor = Refused.class)
        String undone(@PathVariable long id) throws Refused {
            return fail(find(id), new Refused());
        }

        @PostMapping("/plain/{id}/error")
        @Transactional
        String error(@PathVariable long id) {
            return fail(find(id), new AssertionError());
        }

        @PostMapping("/plain/{id}/named")
        @Transactional("audit")
        String named(@PathVariable long id) {
            return find(id).loadedIn;
        }

        @PostMapping("/plain/{id}/overlong")
        @Transactional
        String overlong(@PathVariable long id) {
            return find(id).title = "far too long a title";
        }

        @PostMapping("/plain/{id}/supports")
        @Transactional(propagation = Propagation.SUPPORTS)
        String supports(@PathVariable long id) {
            return find(id).loadedIn;
        }

        @PostMapping("/plain/{id}/never")
        @Transactional(propagation = Propagation.NEVER)
        String never(@PathVariable long id) {
            return find(id).loadedIn;
        }

        @PostMapping("/plain/{id}/mandatory")
        @Transactional(propagation = Propagation.MANDATORY)
        String mandatory(@PathVariable long id) {
            return find(id).title = "new";
        }

        @PostMapping("/plain/{id}/none")
        String none(@PathVariable long id) {
            return find(id).loadedIn;
        }

        @PostMapping("/plain/{id}/withdrawn")
        @Transactional
        String withdrawn(@PathVariable long id) {
            return withdraw(find(id));
        }

        @PostMapping("/plain/{id}/spoilt")
        @Transactional
        String spoilt(@PathVariable long id) {
            return spoil(find(id));
        }

        @PostMapping("/plain/{id}/mended")
        @Transactional
        String mended(@PathVariable long id) {
            spoil(find(id));
            return withdraw(find(id));
        }

        @PostMapping("/plain/{id}/later")
        @Transactional
        Callable<String> later(@PathVariable long id) {
            find(id).title = "new";
            return () -> "late";
        }

        @PostMapping("/plain/{id}/denied")
        @Transactional
        @PreAuthorize("denyAll()")
        String denied(@PathVariable long id) {
            return find(id).title = "new";
        }
    }

    @RestController
    static class Actions extends Tickets {
        @Link("action")
        Ticket ticket(long id) {
            return find(id);
        }

        @Chained("ticket")
        @POST("rename")
        @Transactional
        String rename(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @POST("peek")
        @Transactional(readOnly = true)
        String peek(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @POST("isolation")
        @Transactional(isolation = Isolation.SERIALIZABLE)
        String isolation(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @POST("slow")
        @Transactional(timeout = 0)
        String slow(Ticket ticket) {
            return query(ticket);
        }

        @Chained("ticket")
        @POST("unchecked")
        @Transactional
        String unchecked(Ticket ticket) {
            return fail(ticket, new ResponseStatusException(HttpStatus.GONE));
        }

        @Chained("ticket")
        @POST("kept")
        @Transactional(noRollbackFor = ResponseStatusException.class)
        String kept(Ticket ticket) {
            return fail(ticket, new ResponseStatusException(HttpStatus.GONE));
        }

        @Chained("ticket")
        @POST("checked")
        @Transactional
        String checked(Ticket ticket) throws Refused {
            return fail(ticket, new Refused());
        }

        @Chained("ticket")
        @POST("undone")
        @Transactional(rollbackFor = Refused.class)
        String undone(Ticket ticket) throws Refused {
            return fail(ticket, new Refused());
        }

        @Chained("ticket")
        @POST("error")
        @Transactional
        String error(Ticket ticket) {
            return fail(ticket, new AssertionError());
        }

        @Chained("ticket")
        @POST("named")
        @Transactional("audit")
        String named(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @POST("overlong")
        @Transactional
        String overlong(Ticket ticket) {
            return ticket.title = "far too long a title";
        }

        @Chained("ticket")
        @POST("supports")
        @Transactional(propagation = Propagation.SUPPORTS)
        String supports(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @POST("never")
        @Transactional(propagation = Propagation.NEVER)
        String never(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @POST("mandatory")
        @Transactional(propagation = Propagation.MANDATORY)
        String mandatory(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @POST("none")
        String none(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @POST("withdrawn")
        @Transactional
        String withdrawn(Ticket ticket) {
            return withdraw(ticket);
        }

        @Chained("ticket")
        @POST("spoilt")
        @Transactional
        String spoilt(Ticket ticket) {
            return spoil(ticket);
        }

        @Chained("ticket")
        @POST("mended")
        @Transactional
        String mended(Ticket ticket) {
            spoil(ticket);
            return withdraw(ticket);
        }

        @Chained("ticket")
        @POST("later")
        @Transactional
        Callable<String> later(Ticket ticket) {
            ticket.title = "new";
            return () -> "late";
        }

        @Chained("ticket")
        @POST("denied")
        @Transactional
        @PreAuthorize("denyAll()")
        String denied(Ticket ticket) {
            return ticket.title = "new";
        }
    }

    @RestController
    static class Mappings extends Tickets {
        @Link("mapping")
        Ticket ticket(long id) {
            return find(id);
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/rename")
        @Transactional
        String rename(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/peek")
        @Transactional(readOnly = true)
        String peek(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/isolation")
        @Transactional(isolation = Isolation.SERIALIZABLE)
        String isolation(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/slow")
        @Transactional(timeout = 0)
        String slow(Ticket ticket) {
            return query(ticket);
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/unchecked")
        @Transactional
        String unchecked(Ticket ticket) {
            return fail(ticket, new ResponseStatusException(HttpStatus.GONE));
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/kept")
        @Transactional(noRollbackFor = ResponseStatusException.class)
        String kept(Ticket ticket) {
            return fail(ticket, new ResponseStatusException(HttpStatus.GONE));
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/checked")
        @Transactional
        String checked(Ticket ticket) throws Refused {
            return fail(ticket, new Refused());
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/undone")
        @Transactional(rollbackFor = Refused.class)
        String undone(Ticket ticket) throws Refused {
            return fail(ticket, new Refused());
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/error")
        @Transactional
        String error(Ticket ticket) {
            return fail(ticket, new AssertionError());
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/named")
        @Transactional("audit")
        String named(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/overlong")
        @Transactional
        String overlong(Ticket ticket) {
            return ticket.title = "far too long a title";
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/supports")
        @Transactional(propagation = Propagation.SUPPORTS)
        String supports(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/never")
        @Transactional(propagation = Propagation.NEVER)
        String never(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/mandatory")
        @Transactional(propagation = Propagation.MANDATORY)
        String mandatory(Ticket ticket) {
            return ticket.title = "new";
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/none")
        String none(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/withdrawn")
        @Transactional
        String withdrawn(Ticket ticket) {
            return withdraw(ticket);
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/spoilt")
        @Transactional
        String spoilt(Ticket ticket) {
            return spoil(ticket);
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/mended")
        @Transactional
        String mended(Ticket ticket) {
            spoil(ticket);
            return withdraw(ticket);
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/later")
        @Transactional
        Callable<String> later(Ticket ticket) {
            ticket.title = "new";
            return () -> "late";
        }

        @Chained("ticket")
        @PostMapping("/mapping/{id}/denied")
        @Transactional
        @PreAuthorize("denyAll()")
        String denied(Ticket ticket) {
            return ticket.title = "new";
        }
    }
}
