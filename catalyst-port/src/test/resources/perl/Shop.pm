package Shop;
use Catalyst qw(Bridge Session Session::Store::File Session::State::Cookie Authentication);

print "This line must stay out of the dump.\n";
__PACKAGE__->config(
    use_request_uri_for_path => 1,
    'Plugin::Bridge'         => { secret  => $ENV{CATALYST_BRIDGE_SECRET} },
    'Plugin::Session'        => { storage => "$ENV{TEST_STATE}/sessions" },
    'Plugin::Authentication' => { default => {
        credential => { class => 'Password', password_type => 'none' },
        store      => { class => 'Minimal', users => { ada => {} } },
    } },
);
__PACKAGE__->log(Catalyst::Log->new('error', 'fatal'));
__PACKAGE__->setup;

sub say {
    my ($c, @words) = @_;
    $c->res->content_type('text/plain');
    $c->res->body(join ' ', 'perl', map { $_ // '-' } @words);
}

1;
