# The Perl side of the bridge's row. Every worker inherits the one session, so no store is measured.
use strict;
use warnings;

package Peer {
    use Catalyst qw(Bridge Session Session::Store::Dummy Session::State::Cookie Authentication);
    __PACKAGE__->config(
        'Plugin::Bridge'         => { secret => 'a secret for the benchmark alone' },
        'Plugin::Authentication' => { default => {
            credential => { class => 'Password', password_type => 'none' },
            store      => { class => 'Minimal',  users => { ada => { roles => ['editor'] } } },
        } },
    );
    __PACKAGE__->setup;
}

Peer->store_session_data('expires:0123456789abcdef' => time + 86_400);
Peer->store_session_data('session:0123456789abcdef' => { __user_realm => 'default', __user => 'ada', cart => [qw(tea milk)] });
Peer->psgi_app;
