package Shop;
use Catalyst;

print "This line must stay out of the dump.\n";
__PACKAGE__->config(use_request_uri_for_path => 1);
__PACKAGE__->log(Catalyst::Log->new('error', 'fatal'));
__PACKAGE__->setup;

sub say {
    my ($c, @words) = @_;
    $c->res->content_type('text/plain');
    $c->res->body(join ' ', 'perl', map { $_ // '-' } @words);
}

1;
