package io.catalyst.benchmarks;

import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.CsrfConfigurer;
import org.springframework.security.web.SecurityFilterChain;

/** What a production server has beside Actuator: Spring Security's filters, with their headers and URL rules. */
class Production {
    @Bean
    SecurityFilterChain rules(HttpSecurity http) {
        // No request logs in, since hashing a password would hide every other cost.
        return http.authorizeHttpRequests(rules -> rules.requestMatchers("/actuator/**")
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .csrf(CsrfConfigurer::disable)
                .build();
    }
}
