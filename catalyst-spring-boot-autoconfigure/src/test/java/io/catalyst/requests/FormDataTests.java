package io.catalyst.requests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.catalyst.support.Call;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormDataTests {

    record Line(String item, boolean gift) {}

    record Address(String city) {}

    record Order(
            @JsonProperty("user_name") String name,
            @JsonAlias("newsletter") boolean news,
            @JsonIgnore Boolean admin,
            Address address,
            List<Line> lines,
            List<String> tags,
            Map<String, Integer> counts,
            @JsonProperty("x.y") String dotted) {}

    record Counted(int count) {}

    record Locked(String name, @JsonIgnore boolean admin) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            user_name=on&news=on&admin=true                   | name=on, news=true, admin=null
            user_name=a                                       | news=false
            newsletter=1                                      | news=true
            news=0&news=1                                     | news=true
            address.city=Oslo                                 | address=Address[city=Oslo]
            address[city]=Oslo                                | address=Address[city=Oslo]
            lines[900000000].item=b&lines[0].item=a&lines[0][gift]=on | lines=[Line[item=a, gift=true], Line[item=b, gift=false]]
            tags=a                                            | tags=[a]
            tags[]=a&tags[]=b                                 | tags=[a, b]
            tags[1]=b&tags[0]=a                               | tags=[a, b]
            counts[7]=1&counts.b=2                            | counts={7=1, b=2}
            x.y=1&other.z=2                                   | dotted=1
            address=1&address.city=Oslo                       | 400 The form field "address" is used both as a value and as a group
            lines[x].item=a                                   | 400 The form field "lines[x].item" needs a number as its index
            news=maybe                                        | "news" is missing or does not fit
            """)
    void aFormBindsAsHtmlWritesIt(String form, String expected) {
        Server server = Server.TOMCAT;
        assertThat(server.ask(server.call("POST /run").body(Call.FORM, form), req -> req.bodyData(Order.class)))
                .contains(expected);
        String[] parts = Stream.of(form.split("&"))
                .map(pair -> "name=\"" + pair.replace("=", "\"\r\n\r\n"))
                .toArray(String[]::new);
        assertThat(server.ask(server.call("POST /run").multipart(parts), req -> req.bodyData(Order.class)))
                .contains(expected);
    }

    @Test
    void aMissingNumberIsNotZeroAndAnIgnoredFlagStaysOff() {
        Server server = Server.TOMCAT;
        assertThat(server.ask(server.call("POST /run").body(Call.FORM, "a=1"), req -> req.bodyData(Counted.class)))
                .contains("\"count\" is missing");
        assertThat(server.ask(
                        server.call("POST /run").body(Call.FORM, "name=a&admin=on"), req -> req.bodyData(Locked.class)))
                .isEqualTo("200 Locked[name=a, admin=false]");
    }

    enum Size {
        S,
        M
    }

    record Shirt(Size size, List<Size> sizes, Optional<Size> spare) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=M                 | size=M
            size=                  | size=null
            spare=                 | spare=Optional.empty
            sizes=                 | sizes=[]
            sizes=&sizes=M         | sizes=[M]
            sizes[0]=&sizes[1]=S   | sizes=[S]
            size=1                 | "size" is missing or does not fit
            sizes=S&sizes=0        | "sizes.1" is missing or does not fit
            """)
    void anEnumIsBoundByNameAndAnEmptyChoiceIsNone(String form, String expected) {
        Server server = Server.TOMCAT;
        assertThat(server.ask(server.call("POST /run").body(Call.FORM, form), req -> req.bodyData(Shirt.class)))
                .contains(expected);
    }

    record Flags(boolean main, Size size) {}

    record Contact(
            String name,
            @JsonUnwrapped Flags flags,
            @JsonUnwrapped(prefix = "old_") Flags old) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main=on&size=                | flags=Flags[main=true, size=null], old=Flags[main=false, size=null]
            old_main=0&old_main=1&size=S | flags=Flags[main=false, size=S], old=Flags[main=true, size=null]
            """)
    void theRulesHoldForAnUnwrappedProperty(String form, String expected) {
        Server server = Server.TOMCAT;
        assertThat(server.ask(server.call("POST /run").body(Call.FORM, form), req -> req.bodyData(Contact.class)))
                .contains(expected);
    }
}
