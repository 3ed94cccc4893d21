# Constructs the algebras whose variables act on rational functions: differential, difference and Ore
# operators.

# Returns the part of the data for INVOLUTIVE.NewSolvableAlgebra that all these algebras share. The
# indeterminates of <R> become the parameters of the field. Those at the positions <first> are listed
# first, and `functions' is their number.
INVOLUTIVE.OperatorData := function( R, kind, first )
  local ring, order;
  ring := INVOLUTIVE.PolynomialRing( R, "grevlex" );
  if not IsDuplicateFreeList( first ) then
    INVOLUTIVE.Refuse( "an indeterminate is listed twice" );
  fi;
  order := Concatenation( first, Difference( [ 1 .. Length( ring.numbers ) ], first ) );
  return rec(
    kind := kind,
    field := FunctionField( CoefficientsRing( R ), ring.numbers ),
    parameters := ring.numbers{ order },
    parameterNames := ring.names{ order },
    functions := Length( first ) );
end;

INVOLUTIVE.IndeterminatePositions := { R, variables } ->
  INVOLUTIVE.Positions( INVOLUTIVE.PolynomialRing( R, "grevlex" ), variables );

# Checks that <values> is a list of <count> scalars, and returns them as elements of the function
# <field>.
INVOLUTIVE.FunctionsIn := function( field, values, count )
  if not ( IsDenseList( values ) and Length( values ) = count and ForAll( values,
       c -> INVOLUTIVE.IsScalarOf( field, c ) or INVOLUTIVE.IsScalarOf( CoefficientsRing( field ), c ) ) ) then
    INVOLUTIVE.Refuse( "expected a list of ", count, " rational functions, not ", values );
  fi;
  return List( values, c -> c * One( field ) );
end;

INVOLUTIVE.Install( InvolutiveDifferentialOperators, function( R, rest... )
  local declared, variables, functions, data, n, i, derivatives;
  declared := [];
  if Length( rest ) = 2 then
    declared := Remove( rest );
  fi;
  if not ( IsDenseList( declared ) and ForAll( declared, pair -> IsDenseList( pair ) and Length( pair ) = 2 ) ) then
    INVOLUTIVE.Refuse( "expected pairs of an indeterminate and the list of its derivatives, not ", declared );
  fi;
  variables := INVOLUTIVE.IndeterminatePositions( R, INVOLUTIVE.OptionalArgument( rest,
    [ 1 .. Length( INVOLUTIVE.PolynomialRing( R, "grevlex" ).numbers ) ] ) );
  functions := INVOLUTIVE.IndeterminatePositions( R, List( declared, pair -> pair[1] ) );
  data := INVOLUTIVE.OperatorData( R, "differential", Concatenation( variables, functions ) );
  n := Length( variables );
  data.names := List( data.parameterNames{ [ 1 .. n ] }, name -> Concatenation( "d", name ) );
  data.derivations := [ 1 .. n ];
  data.actions := [];
  for i in [ 1 .. Length( functions ) ] do
    derivatives := INVOLUTIVE.FunctionsIn( data.field, declared[i][2], n );
    Append( data.actions, List( [ 1 .. n ], x ->
      [ [ x, n + i ], [ IndeterminatesOfPolynomialRing( R )[ functions[i] ], derivatives[x] ] ] ) );
  od;
  return INVOLUTIVE.NewSolvableAlgebra( data );
end );

INVOLUTIVE.Install( InvolutiveDifferenceOperators, function( R, rest... )
  local variables, data;
  variables := INVOLUTIVE.IndeterminatePositions( R, INVOLUTIVE.OptionalArgument( rest,
    [ 1 .. Length( INVOLUTIVE.PolynomialRing( R, "grevlex" ).numbers ) ] ) );
  data := INVOLUTIVE.OperatorData( R, "difference", variables );
  data.names := List( data.parameterNames{ [ 1 .. Length( variables ) ] },
                      name -> Concatenation( "S", name ) );
  return INVOLUTIVE.NewSolvableAlgebra( data );
end );

INVOLUTIVE.Install( InvolutiveOreAlgebra, function( R, names, images, derivatives )
  local data, m, x, pair;
  data := INVOLUTIVE.OperatorData( R, "solvable", [] );
  if not ForAll( [ names, images, derivatives ],
                 list -> IsDenseList( list ) and Length( list ) = Length( names ) ) then
    INVOLUTIVE.Refuse( "expected a name, a list of images and a list of derivatives for each variable" );
  fi;
  m := Length( data.parameters );
  data.names := names;
  data.actions := [];
  data.derivations := [];
  for x in [ 1 .. Length( names ) ] do
    pair := List( [ images[x], derivatives[x] ], list -> INVOLUTIVE.FunctionsIn( data.field, list, m ) );
    Append( data.actions, List( [ 1 .. m ], i -> [ [ x, i ], [ pair[1][i], pair[2][i] ] ] ) );
    if not ForAll( pair[2], IsZero ) then
      Add( data.derivations, x );
    fi;
  od;
  return INVOLUTIVE.NewSolvableAlgebra( data );
end );
