package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.Review;
import io.catalyst.sample.model.ReviewForm;
import io.catalyst.sample.model.Reviews;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Chains below a book: {@code /books/{id}/reviews/...}. */
@CatalystController
@Chained("/books/book")
class ReviewsController {

    private static final String DELETED = "Your review is deleted.";

    private final Reviews reviews;

    ReviewsController(Reviews reviews) {
        this.reviews = reviews;
    }

    @POST("reviews")
    void create(
            Context c,
            Book book,
            Principal reader,
            @Valid @ModelAttribute("form") ReviewForm form,
            BindingResult errors) {
        if (errors.hasErrors()) {
            c.stash("form", form).stash("template", "books/show");
            c.res().status(422);
            c.detach("/books/show");
        }
        reviews.add(book, reader.getName(), form, c.req().param("key"));
        c.forward("backToBook", List.of("Thank you for your review."));
    }

    /** The address bar shows this path after a mistake in a review. */
    @GET("reviews")
    void list(Context c, Book book) {
        c.res().redirect(c.uriForAction("/books/show", List.of(book.id())));
    }

    /** Finds the review within its book and checks its author, so that no child can reach anyone else's. */
    @Link("reviews")
    Optional<Review> review(Context c, Book book, long reviewId, Principal reader) {
        Optional<Review> review = reviews.find(book, reviewId);
        if (review.isEmpty() && c.action().name().equals("delete") && !reviews.exists(reviewId)) {
            c.detach("backToBook", List.of(DELETED)); // A second click has what it wanted.
        }
        if (review.isPresent() && !review.get().reader().equals(reader.getName())) {
            throw new AccessDeniedException("Only its author may change a review");
        }
        return review;
    }

    /** A chained mapping: Spring maps, binds and renders it, after the links have run. */
    @Chained("review")
    @GetMapping("/books/{id}/reviews/{reviewId}/edit")
    String edit(Review review, Model model) {
        model.mergeAttributes(Map.of("form", new ReviewForm(String.valueOf(review.stars()), review.remark())));
        return "reviews/edit";
    }

    /** The request is bound to a form with only the stars and the remark, so it can change no other field. */
    @Chained("review")
    @PostMapping("/books/{id}/reviews/{reviewId}/edit")
    String update(
            Review review,
            @Valid @ModelAttribute("form") ReviewForm form,
            BindingResult errors,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            response.setStatus(422);
            return "reviews/edit";
        }
        reviews.update(review, form);
        redirect.addFlashAttribute("notice", "Your review is saved.");
        return "redirect:/books/{id}";
    }

    @Chained("review")
    @POST("delete")
    void delete(Context c, Review review) {
        reviews.remove(review);
        c.forward("backToBook", List.of(DELETED));
    }

    @Private
    void backToBook(Context c, Book book, String notice) {
        c.flash().put("notice", notice);
        c.res().redirect(c.uriForAction("/books/show", List.of(book.id())), 303);
    }
}
