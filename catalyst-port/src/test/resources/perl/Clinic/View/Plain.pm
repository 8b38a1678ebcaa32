package Clinic::View::Plain;
use parent 'Catalyst::View';

1;
