package io.catalyst.sample.model;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** What a user enters for a review. */
public record ReviewForm(
        @NotNull(message = "Choose the stars.") @Min(1) @Max(5)
        Integer stars,

        @NotBlank(message = "Write a few words.")
        @Size(max = 2000, message = "Use 2000 characters at most.")
        @Pattern(regexp = "[^\\x00]*", message = "Remove the NUL character.")
        String remark) {

    public static final ReviewForm EMPTY = new ReviewForm(5, "");
}
