package Shop::Controller::Books;
use Moose;
use Types::Standard qw(Enum Int StrMatch);
BEGIN { extends 'Shop::Base::Listing' }
with 'Shop::Role::Counted';

__PACKAGE__->config(action => { base => { PathPart => 'books' } });

sub base : Chained('/') CaptureArgs(0) { }

sub book : Chained('base') PathPart('') CaptureArgs(Int) { $_[1]->stash(id => $_[2]) }

sub show : Chained('book') PathPart('') Args(0) { $_[1]->forward('View::HTML') }

sub export : Chained('book') Args(Enum["csv","xml"]) { $_[1]->say('export', $_[2]) }

sub isbn : Chained('base') Args(StrMatch[qr{^\d-\d+$}]) { $_[1]->say('isbn', $_[2]) }

1;
