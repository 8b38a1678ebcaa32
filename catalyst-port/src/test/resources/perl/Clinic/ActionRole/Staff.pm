package Clinic::ActionRole::Staff;
use Moose::Role;

around execute => sub {
    my ($execute, $self, $controller, $c, @args) = @_;
    $c->res->headers->push_header('X-Ran' => 'Staff');
    return $self->$execute($controller, $c, @args);
};

1;
