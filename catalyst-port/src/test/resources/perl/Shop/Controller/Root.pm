package Shop::Controller::Root;
use Moose;
use Digest::MD5 'md5_hex';
BEGIN { extends 'Catalyst::Controller' }

__PACKAGE__->config(namespace => '');

sub default : Path { $_[1]->res->status(404); $_[1]->say('missing', $_[1]->req->path) }

sub docs : Local { $_[1]->say('docs') }

sub docs_api : Path('docs/api') { $_[1]->say('api') }

sub form : Local Args(0) {
    my ($self, $c) = @_;
    $c->say($c->req->method, $c->req->env->{QUERY_STRING}, $c->req->body_params->{name});
}

sub upload : Local Args(0) POST {
    my $file = $_[1]->req->upload('file');
    $_[1]->say($file->filename, $file->size, md5_hex($file->slurp));
}

sub whoami : Local Args(0) {
    my ($self, $c) = @_;
    my $login = $c->req->cookie('login');
    $c->res->header('X-User' => $login->value) if $login;
    $c->res->status(204);
}

1;
