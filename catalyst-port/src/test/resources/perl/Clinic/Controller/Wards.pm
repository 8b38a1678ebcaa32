package Clinic::Controller::Wards;
use Moose;
BEGIN { extends 'Catalyst::Controller' }

sub list : Local GET { }

sub admit : Local Does('Staff') Does('Open') { $_[1]->res->body('admitted') }

sub lab : Local ActionClass('+Clinic::Action::Signed') Does('Staff') { }

sub move : Local { }

sub discharge : Local { }

before [qw(move discharge)] => sub { };
before discharge => sub { };

sub chart : Local Args(0) ActionClass('REST::ForBrowsers') { }

sub chart_GET { }

sub chart_GET_html { }

1;
