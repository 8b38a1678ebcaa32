package Clinic::Action::Signed;
use parent 'Catalyst::Action';

1;
