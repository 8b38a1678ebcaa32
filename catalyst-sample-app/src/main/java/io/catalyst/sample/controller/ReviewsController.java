package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.Review;
import io.catalyst.sample.model.ReviewForm;
import io.catalyst.sample.model.Reviews;
import jakarta.validation.Valid;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Chains below a book: {@code /books/{id}/reviews/...}. */
@CatalystController
@Chained("/books/book")
class ReviewsController {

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
        reviews.add(book, reader.getName(), form);
        c.forward("backToBook", List.of("Thank you for your review."));
    }

    /** Finds the review within its book, so that no child can reach another book's. */
    @Link("reviews")
    Optional<Review> review(Book book, long reviewId) {
        return reviews.find(book, reviewId);
    }

    @Chained("review")
    @POST("delete")
    void delete(Context c, Review review, Principal reader) {
        if (!review.reader().equals(reader.getName())) {
            throw new AccessDeniedException("Only its author may delete a review");
        }
        reviews.remove(review);
        c.forward("backToBook", List.of("Your review is deleted."));
    }

    @Private
    void backToBook(Context c, Book book, String notice) {
        c.flash().put("notice", notice);
        c.res().redirect(c.uriForAction("/books/show", List.of(book.id())), 303);
    }
}
