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

sub login : Local Args(1) {
    my ($self, $c, $name) = @_;
    $c->authenticate({ username => $name });
    $c->flash(message => 'Welcome');
    $c->res->redirect($c->uri_for('/relay'));
}

sub relay : Local Args(0) { $_[1]->say('relay') }

sub notice : Local Args(0) { $_[1]->say($_[1]->flash->{message}) }

1;
