package Shop::Controller::Api;
use Moose;
BEGIN { extends 'Catalyst::Controller::REST' }

__PACKAGE__->config(default => 'application/json');

sub item : Local Args(1) ActionClass('REST') { }

sub item_GET { $_[0]->status_ok($_[1], entity => { id => $_[2] }) }

sub item_PUT { $_[0]->status_accepted($_[1], entity => $_[1]->req->data) }

1;
