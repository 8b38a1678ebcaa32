package Whoami::Controller::Root;
use parent 'Catalyst::Controller';

__PACKAGE__->config(namespace => '');

sub default : Path { $_[1]->res->body('perl') }

sub whoami : Local Args(0) {
    my ($self, $c) = @_;
    my $login = $c->req->cookie('login');
    $c->res->header('X-User' => $login->value) if $login;
    $c->res->status(204);
}

1;
