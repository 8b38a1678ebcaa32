package io.catalyst.sample;

import jakarta.servlet.DispatcherType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.FlashMapManager;

/** Anyone may read; changing anything takes a login. The demo user is in {@code application.yml}. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    SecurityFilterChain securityFilterChain(HttpSecurity http, FlashMapManager flashes) {
        LoginSteps steps = new LoginSteps(flashes);
        return http.authorizeHttpRequests(rules -> rules.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/books/new", "/books/*/edit", "/books/*/reviews/*/edit")
                        .authenticated()
                        .requestMatchers(HttpMethod.POST)
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .formLogin(login -> login.loginPage("/login")
                        .successHandler(steps::succeeded)
                        .failureHandler((request, response, wrong) -> steps.failed(request, response, "error")))
                .exceptionHandling(refusals -> refusals.accessDeniedHandler(steps::denied))
                .logout(logout -> logout.logoutSuccessUrl("/books"))
                .build();
    }
}
