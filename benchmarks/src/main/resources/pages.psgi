# The benchmark's page in Perl Catalyst, from the template that Java renders.
use strict;
use utf8;
use warnings;

package Pages::View::HTML {
    use parent 'Catalyst::View::TT';
    __PACKAGE__->config(INCLUDE_PATH => ['classes/pages'], ENCODING => 'UTF-8');
}

package Pages::Controller::Root {
    use parent 'Catalyst::Controller';
    __PACKAGE__->config(namespace => '');

    my @books = map { {
        id     => $_,
        title  => $_ % 5 ? "A novel, part $_" : "War & Peace, part $_",
        author => { name => "Writer $_" },
        copies => $_ % 4,
        tags   => ['novel', 'classic'],
    } } 1 .. 50;

    sub list : Path('books/50') Args(0) GET { $_[1]->stash(heading => 'Bücher', books => \@books, template => 'list.tt') }
    sub end : Private { $_[1]->forward('View::HTML') }
}

package Pages {
    BEGIN { $INC{$_} = 1 for 'Pages/View/HTML.pm', 'Pages/Controller/Root.pm' }
    use Catalyst;
    __PACKAGE__->setup;
}

Pages->psgi_app;
