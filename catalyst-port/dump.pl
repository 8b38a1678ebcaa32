#!/usr/bin/env perl
# Prints the actions of a Catalyst application as JSON, in the order that its dispatcher registered them.
use strict;
use warnings;
use B ();
use JSON::PP ();
use List::Util qw(first uniq);
use Scalar::Util qw(blessed refaddr);
use mro ();
use overload ();

my $usage = "Usage: perl -Ilib dump.pl MyApp > routes.json\n";
if (@ARGV == 1 && $ARGV[0] =~ /^(?:-h|--help)$/) {
    print $usage;
    exit 0;
}
die $usage unless @ARGV == 1 && $ARGV[0] =~ /^\w+(?:::\w+)*\z/;
my $app = $ARGV[0];

# What the application prints while it loads must not end up in the dump.
open my $out, '>&', \*STDOUT or die "Cannot write the dump: $!\n";
open STDOUT, '>&', \*STDERR or die "Cannot redirect standard output: $!\n";

my @registered;
eval {
    require Catalyst;
    require Catalyst::Dispatcher;
    my $register = \&Catalyst::Dispatcher::register;
    no warnings 'redefine';
    local *Catalyst::Dispatcher::register = sub { push @registered, [@_[0, 2]]; goto &$register };
    require($app =~ s{::}{/}gr . '.pm');
    1;
} or die "$app does not load: $@";
die "$app is not a Catalyst application\n" unless $app->isa('Catalyst');
die "$app has not called setup\n" unless $app->setup_finished;

sub text {
    my $value = "$_[0]";
    utf8::decode($value) unless utf8::is_utf8($value);
    return $value;
}

# Catalyst matches paths percent-encoded; annotations hold them as text.
sub path_text {
    my $path = URI->new("$_[0]")->canonical->as_string;
    $path =~ s/%([0-9A-Fa-f]{2})/chr hex $1/ge;
    utf8::downgrade($path);
    return text($path);
}

sub type_of {
    my ($type) = @_;
    my $name = $type->can('display_name') ? $type->display_name : $type->name;
    my @parameters = $type->can('parameters') ? @{ $type->parameters || [] } : ();
    return map { blessed $_ ? type_of($_) : () } @parameters if $name =~ /^Tuple\[/;
    my ($pattern, $flags) = $name =~ /^StrMatch\[/ && @parameters == 1 ? re::regexp_pattern($parameters[0]) : ();
    return {
        name    => text($name),
        values  => [map { text($_) } $type->can('values') ? @{ $type->values } : ()],
        pattern => defined $pattern ? text($pattern) : '',
        flags   => $flags // '',
    };
}

sub rest_methods {
    my ($action, $controller) = @_;
    return () unless $action->isa('Catalyst::Action::REST');
    my $name = $action->name;
    return sort grep { /^\Q$name\E_(?:[A-Z]+|GET_html|not_implemented)\z/ }
        Class::MOP::Class->initialize(ref $controller || $controller)->get_all_method_names;
}

# The roles of a class, in the order that they were applied.
sub roles_of {
    my ($class) = @_;
    my $meta = Class::MOP::class_of($class);
    return map { $_->can('genitor') ? $_->genitor->name : $_->name }
        map { $_->isa('Moose::Meta::Role::Composite') ? @{ $_->get_roles } : $_ }
        $meta && $meta->can('roles') ? @{ $meta->roles } : ();
}

# The action's class and roles. They are read from the object, since a controller can make its actions as it likes.
sub class_and_roles {
    my ($action) = @_;
    my @classes = @{ mro::get_linear_isa(ref $action) };
    my $named = first { $classes[$_] !~ /::__ANON__::/ } 0 .. $#classes;
    my @roles = grep { !/^Catalyst::ActionRole::(?:HTTPMethods|ConsumesContent|Scheme|QueryMatching)\z/ }
        map { roles_of($_) } reverse @classes[0 .. $named - 1];
    return $classes[$named], uniq @roles;
}

# The Moose modifiers of a method, outermost first, each as its kind, its code and the package that holds it.
sub modifiers_of {
    my ($class, $name) = @_;
    my $method = Class::MOP::Class->initialize($class)->find_method_by_name($name);
    my @modifiers;
    while ($method && $method->isa('Class::MOP::Method::Wrapped')) {
        for my $kind (qw(before after around)) {
            my $list = "${kind}_modifiers";
            for my $code ($method->$list) {
                my $stash = B::svref_2object($code)->STASH;
                push @modifiers, { kind => $kind, code => $code, package => $stash->can('NAME') ? $stash->NAME : $class };
            }
        }
        $method = $method->get_original_method;
    }
    return @modifiers;
}

# A modifier has no name, so it is called after the first method that it is seen on. An inner one is numbered first.
my (%modifier_names, %name_uses);

sub modifier_names {
    my ($class, $name) = @_;
    return reverse map {
        $modifier_names{ refaddr $_->{code} }{ $_->{kind} } //= do {
            my $label = "$_->{kind} $name in $_->{package}";
            $name_uses{$label}++ ? "$label ($name_uses{$label})" : $label;
        };
    } reverse modifiers_of($class, $name);
}

# The modifiers that the application class puts on its own methods, such as dispatch.
sub application_modifiers {
    return map {
        my $name = $_;
        uniq map { "$_->{kind} $name" } grep { $_->{package} eq $app } modifiers_of($app, $name);
    } sort { $a cmp $b } Class::MOP::Class->initialize($app)->get_method_list;
}

# Only these options of a view are copied. Any other could hold a password, so only its name is.
my %is_plain = map { $_ => 1 } qw(
    ABSOLUTE ANYCASE AUTO_RESET CATALYST_VAR CLASS DEFAULT DELIMITER ENCODING END_TAG ERROR EVAL_PERL INCLUDE_PATH
    INTERPOLATE OUTLINE_TAG PLUGIN_BASE POST_CHOMP POST_PROCESS PRE_CHOMP PRE_PROCESS PROCESS RECURSION RELATIVE
    START_TAG STRICT TAG_STYLE TEMPLATE_EXTENSION TIMER TRIM WRAPPER content_type expose_methods render_die
);

sub is_text { defined $_[0] && (!ref $_[0] || blessed $_[0] && overload::Method($_[0], '""')) }

sub describe_view {
    my ($class) = @_;
    my $view = $app->components->{$class};
    my $is_tt = $class->isa('Catalyst::View::TT');
    my %config = (%{ $class->can('config') && $class->config || {} }, %{ $app->config_for($class) || {} });
    $config{INCLUDE_PATH} = $view->include_path if $is_tt && blessed $view;
    my (%plain, @omitted);
    for my $key (sort grep { defined $config{$_} } keys %config) {
        my $is_list = ref $config{$key} eq 'ARRAY';
        my @values = $is_list ? @{ $config{$key} } : $config{$key};
        if ($is_plain{$key} && !grep { !is_text($_) } @values) {
            $plain{$key} = $is_list ? [map { text($_) } @values] : text($values[0]);
        } else {
            push @omitted, text($key);
        }
    }
    return {
        name            => text($class =~ s/^\Q$app\E::(?:View|V):://r),
        class           => text($class),
        templateToolkit => $is_tt ? \1 : \0,
        config          => \%plain,
        omitted         => \@omitted,
    };
}

my @DISPATCH_STEPS = qw(_DISPATCH _BEGIN _AUTO _ACTION _END);

sub describe {
    my ($action) = @_;
    my $controller = $app->components->{ $action->class } || $action->class;
    my $is_link = exists $action->attributes->{CaptureArgs};
    my %attributes;
    for my $name (keys %{ $action->attributes }) {
        my $convert = $name =~ /^Path(?:Part)?\z/ ? \&path_text : \&text;
        $attributes{$name} = [map { $convert->($_) } grep { defined } @{ $action->attributes->{$name} }];
    }
    my $glob = B::svref_2object($action->code)->GV;
    my $is_named = $glob->can('NAME') && $glob->NAME eq $action->name;
    my ($class, @roles) = class_and_roles($action);
    my @rest_methods = rest_methods($action, $controller);
    my @modifiers = map { modifier_names(ref $controller || $controller, $_) }
        @DISPATCH_STEPS, $action->name, @rest_methods;
    return {
        controller  => text($action->class),
        namespace   => text($action->namespace // ''),
        pathPrefix  => path_text($controller->can('path_prefix') ? $controller->path_prefix($app) // '' : ''),
        name        => text($action->name),
        sub         => text(($is_named ? $glob->STASH->NAME : $action->class) . '::' . $action->name),
        attributes  => \%attributes,
        segments    => 0 + (($is_link ? $action->number_of_captures : $action->number_of_args) // -1),
        types       => [map { type_of($_) } @{ $is_link ? $action->captures_constraints : $action->args_constraints }],
        actionClass => $class eq 'Catalyst::Action' ? '' : text($class),
        roles       => [map { text($_) } @roles],
        modifiers   => [map { text($_) } uniq @modifiers],
        restMethods => [map { text($_) } @rest_methods],
    };
}

my @actions = map { describe($_) }
    grep { my $name = $_->name; !grep { $_ eq $name } @DISPATCH_STEPS }
    map { $_->[0] == $app->dispatcher ? $_->[1] : () } @registered;

binmode $out;
print {$out} JSON::PP->new->ascii->canonical->pretty->encode({
    format      => 'catalyst-routes 2',
    application => $app,
    plugins     => [map { text($_) } sort { $a cmp $b } uniq $app->registered_plugins, roles_of($app)],
    modifiers   => [map { text($_) } application_modifiers()],
    multivalue  => $app->config->{use_hash_multivalue_in_request} ? \1 : \0,
    home        => text($app->config->{home} // ''),
    defaultView => text($app->config->{default_view} // ''),
    views       => [map { describe_view($_) } sort grep { /^\Q$app\E::(?:View|V)::/ } keys %{ $app->components }],
    actions     => \@actions,
});
close $out or die "Cannot write the dump: $!\n";
