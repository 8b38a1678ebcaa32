package Clinic;
use Moose;
use Catalyst qw(+Clinic::Plugin::Audit);
extends 'Catalyst';

__PACKAGE__->config(
    use_hash_multivalue_in_request => 1,
    default_view                   => 'Page',
    'View::Page' => { INCLUDE_PATH => [Path::Class::dir('/srv/pages')], WRAPPER => 'frame.tt', smtp_login => 'swordfish' },
);
__PACKAGE__->log(Catalyst::Log->new('fatal'));
__PACKAGE__->setup;

before dispatch => sub { };

1;
