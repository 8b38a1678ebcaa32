package Clinic::Plugin::Audit;
use Moose::Role;

after finalize => sub { };

1;
