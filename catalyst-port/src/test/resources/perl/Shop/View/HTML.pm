package Shop::View::HTML;
use parent 'Catalyst::View::TT';

__PACKAGE__->config(TEMPLATE_EXTENSION => '.tt', ENCODING => 'UTF-8', WRAPPER => 'layout.tt', POST_CHOMP => 1);

1;
