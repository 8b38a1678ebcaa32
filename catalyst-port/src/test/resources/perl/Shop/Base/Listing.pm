package Shop::Base::Listing;
use Moose;
BEGIN { extends 'Catalyst::Controller' }

sub list : Chained('base') PathPart('') Args(0) { $_[1]->say('list') }

1;
