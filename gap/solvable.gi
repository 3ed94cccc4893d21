# An element holds its terms as a polynomial's external representation does,
# with the variables numbered from 1. The engine does the multiplying.

DeclareRepresentation( "IsInvolutiveTermsRep", IsPositionalObjectRep, [ 1 ] );

INVOLUTIVE.ElementOf := { family, terms } ->
  Objectify( family!.type, [ MakeImmutable( terms ) ] );

# The element of <family> that <x> is or, as a scalar, stands for.
INVOLUTIVE.Embedded := function( family, x )
  if IsIdenticalObj( FamilyObj( x ), family ) then
    return x;
  elif not ( INVOLUTIVE.IsScalarOf( family!.field, x )
             or IsRationalFunctionCollection( family!.field )
                and INVOLUTIVE.IsScalarOf( CoefficientsRing( family!.field ), x ) ) then
    INVOLUTIVE.Refuse( x, " is no element of the algebra" );
  elif IsZero( x * One( family!.field ) ) then
    return INVOLUTIVE.ElementOf( family, [] );
  fi;
  return INVOLUTIVE.ElementOf( family, [ [], x * One( family!.field ) ] );
end;

INVOLUTIVE.SolvableAlgebra := function( A, ord )
  local family;
  family := ElementsFamily( FamilyObj( A ) );
  if not IsString( ord ) then
    INVOLUTIVE.Refuse( "a solvable algebra takes an ordering by its name, such as ",
                       "\"grevlex\", not ", ord );
  fi;
  return rec(
    kind := family!.kind,
    names := family!.names,
    numbers := [ 1 .. Length( family!.names ) ],
    ordering := [ CopyToStringRep( ord ), [] ],
    relations := family!.relations,
    parameters := family!.parameters,
    split := x -> INVOLUTIVE.Unzipped( INVOLUTIVE.Embedded( family, x )![1] ),
    join := { monomials, coefficients } ->
      INVOLUTIVE.ElementOf( family, INVOLUTIVE.Zipped( monomials, coefficients ) ),
    checked := coefficients -> INVOLUTIVE.CheckedIn( family!.field, coefficients ),
    requireVariables := Ignore );
end;

# <data> has a kind, a field and names; it may have the rest.
INVOLUTIVE.NewSolvableAlgebra := function( data )
  local family, name, A;
  if not ( IsDenseList( data.names ) and ForAll( data.names, IsString ) ) then
    INVOLUTIVE.Refuse( "expected a list of names, not ", data.names );
  fi;
  family := NewFamily( "InvolutiveSolvableElements", IsInvolutiveSolvableElement );
  family!.type := NewType( family, IsInvolutiveSolvableElement and IsInvolutiveTermsRep );
  family!.ordering := "grevlex";
  family!.relations := [];
  family!.parameters := [];
  for name in RecNames( data ) do
    family!.( name ) := Immutable( data.( name ) );
  od;
  family!.names := List( data.names, CopyToStringRep );
  SetCharacteristic( family, Characteristic( INVOLUTIVE.RequireField( data.field ) ) );
  A := Objectify( NewType( CollectionsFamily( family ), IsInvolutiveSolvableAlgebra
                           and IsWholeFamily and IsAttributeStoringRep ), rec() );
  family!.algebra := A;
  SetGeneratorsOfRingWithOne( A, List( [ 1 .. Length( data.names ) ],
    i -> INVOLUTIVE.ElementOf( family, [ [ i, 1 ], One( data.field ) ] ) ) );
  SetZero( A, INVOLUTIVE.Embedded( family, 0 ) );
  SetOne( A, INVOLUTIVE.Embedded( family, 1 ) );
  SetSize( A, infinity );
  SetName( A, Concatenation( "<", data.kind, " algebra in ",
                             JoinStringsWithSeparator( data.names, ", " ), ">" ) );
  # Any call has the engine check the rules.
  InvolutiveLeadingTerms( A, [], family!.ordering );
  return A;
end;

InstallGlobalFunction( InvolutiveWeylAlgebra, { field, names } ->
  INVOLUTIVE.NewSolvableAlgebra( rec( kind := "Weyl", field := field, names := names ) ) );

InstallGlobalFunction( InvolutiveDifferentialOperators, function( R, rest... )
  local ring, positions;
  ring := INVOLUTIVE.PolynomialRing( R, "grevlex" );
  positions := INVOLUTIVE.Positions( ring,
    Concatenation( rest, [ IndeterminatesOfPolynomialRing( R ) ] )[1] );
  return INVOLUTIVE.NewSolvableAlgebra( rec(
    kind := "differential",
    field := FunctionField( CoefficientsRing( R ), ring.numbers ),
    names := List( ring.names{ positions }, name -> Concatenation( "d", name ) ),
    parameters := ring.numbers{ positions } ) );
end );

InstallGlobalFunction( InvolutiveSolvableAlgebra, function( A, relations, rest... )
  local ring, field;
  ring := INVOLUTIVE.FreeAlgebra( A, "grlex" );
  field := LeftActingDomain( A );
  relations := INVOLUTIVE.Call( "division", ring, [ relations ], [], rec() ).polys;
  if not ForAll( relations, r -> INVOLUTIVE.IsScalarOf( field, r[2][1] ) ) then
    INVOLUTIVE.Refuse( "the coefficients of the relations do not lie in ", field );
  fi;
  return INVOLUTIVE.NewSolvableAlgebra( rec( kind := "solvable", field := field,
    names := ring.names, relations := relations,
    ordering := Concatenation( rest, [ "grevlex" ] )[1] ) );
end );

InstallGlobalFunction( InvolutiveEnvelopingAlgebra, function( basis, rest... )
  local n, names, one, relations;
  if IsAlgebra( basis ) and IsFiniteDimensional( basis ) then
    basis := Basis( basis );
  fi;
  if not ( IsBasis( basis ) and IsAlgebra( UnderlyingLeftModule( basis ) )
           and IsLieAlgebra( UnderlyingLeftModule( basis ) ) ) then
    INVOLUTIVE.Refuse( basis, " is neither a Lie algebra of finite dimension nor its basis" );
  fi;
  n := Length( basis );
  names := Concatenation( rest, [ List( [ 1 .. n ], i -> Concatenation( "x", String( i ) ) ) ] )[1];
  if not IsList( names ) or Length( names ) <> n then
    INVOLUTIVE.Refuse( "expected ", n, " names, not ", names );
  fi;
  one := One( LeftActingDomain( UnderlyingLeftModule( basis ) ) );
  relations := List( Combinations( [ 1 .. n ], 2 ), pair -> [
    Concatenation( [ pair, Reversed( pair ) ], List( [ 1 .. n ], k -> [ k ] ) ),
    Concatenation( [ -one, one ],
                   Coefficients( basis, basis[ pair[1] ] * basis[ pair[2] ] ) ) ] );
  return InvolutiveSolvableAlgebra( FreeAssociativeAlgebraWithOne(
    LeftActingDomain( UnderlyingLeftModule( basis ) ), names ), relations );
end );

InstallMethod( \., [ IsInvolutiveSolvableAlgebra, IsPosInt ], function( A, number )
  local name, position;
  name := NameRNam( number );
  position := Position( ElementsFamily( FamilyObj( A ) )!.names, name );
  if Int( name ) in [ 1 .. Length( GeneratorsOfRingWithOne( A ) ) ] then
    position := Int( name );
  elif position = fail then
    INVOLUTIVE.Refuse( "the algebra has no variable ", name );
  fi;
  return GeneratorsOfRingWithOne( A )[ position ];
end );

InstallOtherMethod( AssignGeneratorVariables, [ IsInvolutiveSolvableAlgebra ], function( A )
  DoAssignGenVars( GeneratorsOfRingWithOne( A ) );
end );

InstallMethod( ZeroOp, [ IsInvolutiveSolvableElement ], x -> Zero( FamilyObj( x )!.algebra ) );

InstallMethod( OneOp, [ IsInvolutiveSolvableElement ], x -> One( FamilyObj( x )!.algebra ) );

InstallMethod( AdditiveInverseOp, [ IsInvolutiveSolvableElement ], x -> -1 * x );

InstallMethod( ExtRepOfObj, [ IsInvolutiveSolvableElement ], x -> x![1] );

Perform( [ \=, \< ], function( operation )
  InstallMethod( operation, IsIdenticalObj,
    [ IsInvolutiveSolvableElement, IsInvolutiveSolvableElement ],
    { x, y } -> operation( x![1], y![1] ) );
end );

INVOLUTIVE.Sum := { family, x, y } -> INVOLUTIVE.ElementOf( family,
  ZippedSum( x![1], y![1], Zero( family!.field ), [ MonomialExtGrlexLess, \+ ] ) );

INVOLUTIVE.Product := function( family, x, y )
  local terms;
  if Length( x![1] ) = 2 and IsEmpty( x![1][1] ) then
    terms := INVOLUTIVE.Unzipped( y![1] );
    return INVOLUTIVE.ElementOf( family,
      INVOLUTIVE.Zipped( terms[1], List( terms[2], c -> x![1][2] * c ) ) );
  fi;
  return InvolutiveCombinations( family!.algebra, [ [ x ] ], [ y ] )[1];
end;

# Scalars join in on either side. The rank beats the library's methods for
# rational functions, which would take an element for a coefficient.
Perform( [ [ \+, INVOLUTIVE.Sum ], [ \*, INVOLUTIVE.Product ] ], function( pair )
  local method, other;
  method := function( x, y )
    local family;
    family := FamilyObj( First( [ x, y ], IsInvolutiveSolvableElement ) );
    return pair[2]( family, INVOLUTIVE.Embedded( family, x ), INVOLUTIVE.Embedded( family, y ) );
  end;
  InstallMethod( pair[1], [ IsInvolutiveSolvableElement, IsInvolutiveSolvableElement ], method );
  for other in [ IsCyclotomic, IsFFE, IsAlgebraicElement, IsRationalFunction ] do
    InstallMethod( pair[1], [ other, IsInvolutiveSolvableElement ], SUM_FLAGS, method );
    InstallMethod( pair[1], [ IsInvolutiveSolvableElement, other ], SUM_FLAGS, method );
  od;
end );

InstallMethod( String, [ IsInvolutiveSolvableElement ], function( x )
  local terms, text, i, factors, c;
  terms := INVOLUTIVE.Unzipped( x![1] );
  text := "";
  for i in Reversed( [ 1 .. Length( terms[1] ) ] ) do
    factors := CallFuncList( ListN, Concatenation( INVOLUTIVE.Unzipped( terms[1][i] ),
      [ function( v, e )
          if e = 1 then
            return FamilyObj( x )!.names[v];
          fi;
          return Concatenation( FamilyObj( x )!.names[v], "^", String( e ) );
        end ] ) );
    c := String( terms[2][i] );
    if ForAny( c{ [ 2 .. Length( c ) ] }, letter -> letter in "+-" ) then
      c := Concatenation( "(", c, ")" );
    fi;
    if c[1] = '-' then
      Add( text, '-' );
      c := c{ [ 2 .. Length( c ) ] };
    elif not IsEmpty( text ) then
      Add( text, '+' );
    fi;
    if IsEmpty( factors ) or not ( c = "1" or IsOne( terms[2][i] ) ) then
      Add( factors, c, 1 );
    fi;
    Append( text, JoinStringsWithSeparator( factors, "*" ) );
  od;
  if IsEmpty( text ) then
    return "0";
  fi;
  return text;
end );

InstallMethod( PrintObj, [ IsInvolutiveSolvableElement ], function( x )
  Print( String( x ) );
end );
