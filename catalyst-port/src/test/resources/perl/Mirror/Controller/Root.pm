package Mirror::Controller::Root;
use parent 'Catalyst::Controller';

__PACKAGE__->config(namespace => '');

# Answers with what Perl has seen of the request.
sub mirror : Path {
    my ($self, $c) = @_;
    my $env = $c->req->env;
    my @seen = grep { /^(?:REQUEST_|REMOTE_ADDR|CONTENT_TYPE|HTTP_(?!CONNECTION|X_FORWARDED_|EXPECT))/ } sort keys %$env;
    my $body = $c->req->body;
    $c->res->content_type('application/octet-stream');
    $c->res->body(join "\n", $c->req->base, $body ? -s $body : 0, map { "$_=$env->{$_}" } @seen);
}

sub status : Local Args(1) { $_[1]->res->status($_[2]); $_[1]->res->body("Perl's own page") }

sub cookies : Local Args(0) { $_[1]->res->cookies->{"c$_"} = { value => 'v' x 4000 } for 1 .. 20 }

sub away : Local Args(0) { $_[1]->res->redirect('http://perl/elsewhere') }

sub socket : Local Args(0) {
    my $socket = $_[1]->req->io_fh;
    syswrite $socket, "HTTP/1.1 101 Switching Protocols\r\nUpgrade: echo\r\nConnection: Upgrade\r\n\r\n";
    sysread $socket, my $word, 100;
    syswrite $socket, uc $word;
    shutdown $socket, 2;
}

1;
