package io.catalyst.sample.model;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.regex.Pattern;

/** Text that shows something and is not too long, as a person sees it: an emoji or a line break is one character. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Text.Check.class)
public @interface Text {
    int max();

    /** The message for text that shows nothing. */
    String message();

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Gives one message at most. */
    class Check implements ConstraintValidator<Text, String> {
        private static final Pattern VISIBLE =
                Pattern.compile("[^\\p{Z}\\p{Cc}\\p{Cf}\\p{M}\\u115F\\u1160\\u2800\\u3164\\uFFA0]");
        private static final Pattern CHARACTER = Pattern.compile("\\X");

        /** A letter can carry any number of accents, so the raw length has a limit too. The longest emoji has 15. */
        private static final int CHARS_EACH = 16;

        private int max;

        @Override
        public void initialize(Text text) {
            max = text.max();
        }

        @Override
        public boolean isValid(String text, ConstraintValidatorContext context) {
            if (text.indexOf('\0') >= 0) {
                return refuse("Remove the NUL character.", context);
            }
            if (text.length() > max * CHARS_EACH
                    || CHARACTER.matcher(text).results().count() > max) {
                return refuse("Use " + max + " characters at most.", context);
            }
            return VISIBLE.matcher(text).find();
        }

        private static boolean refuse(String message, ConstraintValidatorContext context) {
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(message).addConstraintViolation();
            return false;
        }
    }
}
