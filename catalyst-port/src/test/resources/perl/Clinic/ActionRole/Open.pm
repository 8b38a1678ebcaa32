package Clinic::ActionRole::Open;
use Moose::Role;

around execute => sub {
    my ($execute, $self, $controller, $c, @args) = @_;
    $c->res->headers->push_header('X-Ran' => 'Open');
    return $self->$execute($controller, $c, @args);
};

1;
