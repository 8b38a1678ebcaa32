# The benchmark's endpoint in Perl Catalyst.
use strict;
use warnings;

package Peer::View::JSON {
    use parent 'Catalyst::View::JSON';
}

package Peer::Controller::Root {
    use parent 'Catalyst::Controller';
    __PACKAGE__->config(namespace => '');

    sub shelf : Chained('/') PathPart('r500') CaptureArgs(1) { $_[1]->stash(id => 0 + $_[2]) }
    sub item : Chained('shelf') Args(1) GET { $_[1]->stash(item => 0 + $_[2]) }
    sub end : Private { $_[1]->forward('View::JSON') }
}

package Peer {
    BEGIN { $INC{$_} = 1 for 'Peer/View/JSON.pm', 'Peer/Controller/Root.pm' }
    use Catalyst;
    __PACKAGE__->setup;
}

Peer->psgi_app;
