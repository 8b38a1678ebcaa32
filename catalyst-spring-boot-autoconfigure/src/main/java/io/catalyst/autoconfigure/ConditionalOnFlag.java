package io.catalyst.autoconfigure;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches unless a flag is off. Boot's own condition takes only "true", where its binder also takes 1, on and yes. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Conditional(ConditionalOnFlag.OnFlag.class)
@interface ConditionalOnFlag {

    /** The name of the property. */
    String value();

    final class OnFlag extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            String name = metadata.getAnnotations().get(ConditionalOnFlag.class).getString("value");
            boolean on = Binder.get(context.getEnvironment())
                    .bind(name, Boolean.class)
                    .orElseGet(() -> true);
            return new ConditionOutcome(on, name + (on ? " is on" : " is off"));
        }
    }
}
