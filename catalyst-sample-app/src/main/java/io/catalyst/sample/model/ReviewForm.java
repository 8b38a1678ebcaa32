package io.catalyst.sample.model;

import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a user enters for a review. */
public record ReviewForm(
        @Pattern(regexp = "[1-5]", message = "Choose the stars.")
        String stars,

        @Text(max = 2000, message = "Write a few words.") String remark)
        implements Serializable {
    public static final ReviewForm EMPTY = new ReviewForm("5", "");

    public ReviewForm(@Nullable String stars, @Nullable String remark) {
        this.stars = Objects.toString(stars, "");
        this.remark = Objects.toString(remark, "");
    }

    int rating() {
        return Integer.parseInt(stars);
    }
}
