package io.catalyst.sample.model;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Year;
import java.time.ZoneId;

/** What a user enters for a new book. */
public record BookForm(
        @NotBlank(message = "Enter a title.")
        @Size(max = 200, message = "Use 200 characters at most.")
        @Pattern(regexp = "[^\\x00]*", message = "Remove the NUL character.")
        String title,

        @NotBlank(message = "Enter an author.")
        @Size(max = 200, message = "Use 200 characters at most.")
        @Pattern(regexp = "[^\\x00]*", message = "Remove the NUL character.")
        String author,

        @NotNull(message = "Enter a year.")
        @Min(value = -3000, message = "Enter a year from -3000.")
        @Max(value = 2100, message = "Enter a year up to 2100.")
        Integer published) {

    public static BookForm blank() {
        return new BookForm("", "", Year.now(ZoneId.systemDefault()).getValue());
    }
}
