package io.catalyst.tt.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.catalyst.tt.internal.engine.Pages;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PluginsTests {
    static List<Arguments> answersOfPerl() {
        return List.of(
                arguments(
                        "USE date(gmt=1); date.format(1707462303, '%c|%r|%U %W %V %G %j %k %P %Q %-d %_m %^a %010Y %Ey %#Z%z')",
                        "Fri Feb  9 07:05:03 2024|07:05:03 AM|05 06 06 2024 040  7 am %Q 9  2 FRI 0000002024 24 utc"),
                arguments(
                        "USE date; date.format('2024-02-09T07:05:03'); date.format('1:2:3 31/2/1999', ' %F %T')",
                        "07:05:03 09-Feb-2024 1999-03-03 01:02:03"),
                arguments(
                        "USE f=format('<%s|%03d>'); f('a',2); USE format; b=format('[%s]'); b('x'); d=format(); d('y')",
                        "<a|002>[x]y"),
                arguments(
                        "USE HTML; HTML.element('a',{href=>'x&\"y'}); HTML.element(a=>{b=>1}); HTML.element(''); HTML.url('a b/é~')",
                        "<a href=\"x&amp;&quot;y\"><a b=\"1\">a%20b%2F%E9%7E"),
                arguments(
                        "USE HTML(sorted=1); HTML.add(b=>1); HTML.add_attribute(a=>2,b=>3); HTML.element('p'); HTML.element('p',c=>1)",
                        "<p a=\"2\" b=\"1 3\"><p c=\"1\">"),
                arguments(
                        "USE Math; Math.int(-2.5); ' '; Math.rad2deg(-7); ' '; Math.asin(0.5); ' '; Math.oct('0b11'); Math.hex('f_fg')",
                        "-2 -41.0704565915763 0.523598775598299 3255"),
                arguments(
                        "USE Math; Math.srand(5); ' '; Math.rand(10); ' '; Math.hex('ffffffffffffffff')",
                        "5 5.24839579434232 18446744073709551615"),
                arguments(
                        "USE s=String('a.b c'); s.copy.replace('(b)','<$1>').center(11); s.copy.truncate(4,'.'); s.substr(0,1,'zz'); s",
                        " a.<$1> c  a.b.azz.b c"),
                arguments(
                        "USE s=String('<b cdef',filters=['html','truncate',[8]]); s; s.length; s.copy.pop('f').push(1,2).capital",
                        "&lt;b...7<b cde12"),
                arguments(
                        "USE u=URL('/a',x=1); u; ' '; u('/b',x=['a b','é~']); ' '; u(x=''); ' '; u(y=0)",
                        "/a?x=1 /b?x=a%20b&amp;x=%C3%A9%7E /a /a?x=1&amp;y=0"),
                arguments(
                        "USE table([1..10],cols=3,overlap=1,pad=0); FOREACH r=table.rows; r.join(',');'|';END; table.col(2).join",
                        "1,4,7|2,5,8|3,6,9|4,7,10|7 8 9 10"),
                arguments("USE s=String(''); s ? 'T' : 'F'; s.push(0) ? 'T' : 'F'; s.push(0) ? 'T' : 'F'", "FFT"),
                arguments("USE table([1..5],rows=2); table.col(2).size; table.row(9).defined; table.cols.size", "23"),
                arguments(
                        "USE Dumper; x=[1,'2',2.5,'é']; x.push(x); Dumper.dump({a=>x},x)",
                        "$VAR1 = {\n          'a' => [\n                   1,\n                   '2',\n                   '2.5',\n                   \"\\x{e9}\",\n                   $VAR1->{'a'}\n                 ]\n        };\n$VAR2 = $VAR1->{'a'};\n"),
                arguments(
                        "USE Dumper(Indent=1,Pad='> ',Varname='v',Quotekeys=0); Dumper.dump_html({a=>['<',{}]})",
                        "&gt; $v1 = {<br>\n&gt;   a =&gt; [<br>\n&gt;     '&lt;',<br>\n&gt;     {}<br>\n&gt;   ]<br>\n&gt; };<br>\n"),
                arguments("USE Dumper(Indent=0,Terse=1,Useqq=1); Dumper.dump([\"a\\n\\$\",'12'])", "[\"a\\n\\$\",12]"));
    }

    @ParameterizedTest
    @MethodSource("answersOfPerl")
    void rendersAsPerlDoes(String directives, String output) {
        assertThat(Pages.render("[% " + directives + " %]", Map.of())).isEqualTo(output);
    }

    @Test
    void aUsersTextIsEscapedOnce() {
        assertThat(escaped("USE HTML; HTML.element('a', title = text)")).isEqualTo("<a title=\"&lt;&#39; x\">");
        assertThat(escaped("USE u = url(text, a = text, b = 1); u")).isEqualTo("&lt;&#39; x?a=%3C%27%20x&amp;b=1");
        assertThat(escaped("USE f = format('<i>%s'); f(1); f(text)")).isEqualTo("<i>1&lt;i&gt;&lt;&#39; x");
        assertThat(escaped("USE s = String('<i>'); s.push(text).text")).isEqualTo("<i>&lt;&#39; x");
        assertThat(escaped("USE s = String('<i>'); s.push(text)")).isEqualTo("<i>&lt;&#39; x");
        assertThat(escaped("USE date; date.format(1, text)")).isEqualTo("&lt;&#39; x");
        assertThat(escaped("USE Dumper(terse = 1); Dumper.dump_html(text)")).isEqualTo("&#39;&lt;\\&#39; x&#39;<br>\n");
    }

    @Test
    void theCharacterWithACodeIsText() {
        assertThat(escaped("USE f = format('%c'); f(60); USE s = String(60); s.format('%c')"))
                .isEqualTo("&lt;&lt;");
    }

    @Test
    void aUsersTextCannotNameAnElementOrAnAttribute() {
        assertThatThrownBy(() -> escaped("USE HTML; HTML.element(text)")).hasMessageContaining("cannot be the name");
        assertThatThrownBy(() -> escaped("USE HTML; h = {}; h.$text = 1; HTML.attributes(h)"))
                .hasMessageContaining("cannot be the name");
    }

    @Test
    void pluginsStayWithinTheLimits() {
        assertThatThrownBy(() -> escaped("USE s = String('a'); s.left(2000000000)"))
                .hasMessageContaining("limit error");
        assertThatThrownBy(() -> escaped("USE date; date.format(1, '%999999999d')"))
                .hasMessageContaining("limit error");
        assertThatThrownBy(() -> escaped("USE table([1, 2], cols = 2, overlap = 2000000000)"))
                .hasMessageContaining("limit error");
        assertThatThrownBy(() -> escaped("USE Dumper; FOREACH i IN [1..200]; x = [x]; END; Dumper.dump(x)"))
                .hasMessageContaining("limit error");
    }

    private static String escaped(String directives) {
        return Pages.escaped("[% " + directives + " %]", Map.of("text", "<' x"));
    }
}
