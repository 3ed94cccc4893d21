# Seeded calls give what IBNP gives, unless it is seen to make one of its known
# mistakes. IBNP runs first; then the package is loaded over it.
LoadPackage( "ibnp", false );

R := PolynomialRing( Rationals, 3 );
variables := IndeterminatesOfPolynomialRing( R );
A := Algebra3IBNP;
words := NCMonomialLeftLengthLexicographicOrdering( A );
scalars := [ 1, -1, 1, -1, 2, -2, 3, 1/2 ];

calls := [];
ord := fail;
Call := function( name, division, arguments... )
  Add( calls, rec( name := name, division := division, arguments := arguments ) );
end;
for round in [ 1 .. 150 ] do
  ord := Pick( [ MonomialLexOrdering, MonomialGrlexOrdering ] )(
    Permuted( variables, Pick( SymmetricGroup( 3 ) ) ) );
  division := Pick( [ "Pommaret", "Janet", "Thomas" ] );
  CommutativeDivision := division;
  polys := Several( [ 2, 3 ], {} -> SomePolynomial( R, scalars, 3 ) );
  p := SomePolynomial( R, scalars, 3 ) * SomePolynomial( R, scalars, 2 );
  Call( Concatenation( division, "Division" ), division, R,
        List( polys, q -> LeadingMonomialOfPolynomial( q, ord ) ), ord );
  Call( "DivisionRecord", division, R, polys, ord );
  Call( "IAutoreduce", division, R, polys, ord );
  Call( "InvolutiveBasis", division, R, polys{ [ 1, 2 ] }, ord );
  Call( "IPolyReduce", division, R, p, DivisionRecord( R, polys, ord ), ord );
  Call( "LoggedIPolyReduce", division, R, p, DivisionRecord( R, polys, ord ), ord );

  division := Pick( [ "Left", "Right", "LeftOverlap", "RightOverlap", "StrongLeftOverlap",
                      "StrongRightOverlap" ] );
  NoncommutativeDivision := division;
  polys := Several( [ 2 .. 4 ], {} -> SomeNP( 3, scalars, 3 ) );
  p := MulNP( SomeNP( 3, scalars, 3 ), SomeNP( 3, scalars, 3 ) );
  Call( Concatenation( division, "Division" ), division, A, List( polys, q -> q[1][1] ), words );
  Call( "DivisionRecordNP", division, A, polys, words );
  Call( "IAutoreduceNP", division, A, polys, words );
  Call( "InvolutiveBasisNP", division, A, polys{ [ 1, 2 ] }, words );
  Call( "IPolyReduceNP", division, A, p, DivisionRecord( A, polys, words ), words );
  Call( "LoggedIPolyReduceNP", division, A, p, DivisionRecord( A, polys, words ), words );

  word := SomeWord( 2, [ 1 .. 7 ] );
  sub := SomeWord( 2, [ 1 .. 3 ] );
  for name in [ "PrefixNM", "SuffixNM" ] do
    Call( name, "", word, Pick( [ 1 .. 8 ] ) );
  od;
  for name in [ "LeadVarNM", "LeadExpNM", "TailNM" ] do
    Call( name, "", word );
  od;
  Call( "SubwordNM", "", word, Pick( [ 1 .. 4 ] ), Pick( [ 4 .. 8 ] ) );
  Call( "SubwordPosNM", "", sub, word, Pick( [ 1 .. 4 ] ) );
  Call( "IsSubwordNM", "", sub, word );
  Call( "SuffixPrefixPosNM", "", word, sub,
        Pick( [ 1 .. Minimum( Length( word ), Length( sub ) ) ] ), Pick( [ 1 .. 4 ] ) );
  Call( "DivNM", "", word, sub );
  Call( "NM2GMList", "", [ word, sub ], A );
  Call( "GM2NMList", "", List( polys, q -> NP2GP( q, A ) ) );
  Call( "MaxDegreeNP", "", polys );
  Call( "ScalarMulNP", "", p, Pick( scalars ) );
  Call( "GtNPoly", "", polys[1], polys[2] );
  Call( "LtNPoly", "", p, ScalarMulNP( p, Pick( scalars ) ) );
  Call( "LeastLeadMonomialPosNP", "", Permuted(
    [ p, ScalarMulNP( p, Pick( scalars ) ), BimulNP( sub, p, [] ) ],
    Pick( SymmetricGroup( 3 ) ) ) );
od;

# Has <Erred>( arguments, result ) look at each call of one of IBNP's operations.
erred := false;
Watch := function( operation, sample, Erred )
  local method;
  method := ApplicableMethod( operation, sample );
  InstallOtherMethod( operation, List( sample, x -> IsObject ), SUM_FLAGS,
    function( arguments... )
      local result;
      result := CallFuncList( method, arguments );
      erred := erred or Erred( arguments, result );
      return result;
    end );
end;
Watch( ThomasDivision, [ R, variables, ord ], { arguments, result } ->
  Length( Union( List( arguments[2], OccuringVariableIndices ) ) ) < 3 );
Watch( RightOverlapDivision, [ A, [ [ 1 ] ], words ], { arguments, result } ->
  result <> Reversed( LeftOverlapDivision( A, List( arguments[2], Reversed ), words ) ) );
# A list that autoreduction has shortened may have lost a generator.
Watch( IAutoreduceCP, [ R, variables, ord ], { arguments, result } -> result <> true and
  ( Length( result ) < Length( arguments[2] ) or ForAny( result, IsConstantRationalFunction ) ) );

# The result of a call, with its trace.
InvolutiveAbortLimit := 8;
Outcome := function( call )
  local trace, outcome;
  CommutativeDivision := call.division;
  NoncommutativeDivision := call.division;
  erred := false;
  trace := [];
  SetInfoLevel( InfoIBNP, 1 );
  SetInfoHandler( InfoIBNP,
    function( class, level, line ) Add( trace, StructuralCopy( line ) ); end );
  outcome := CallFuncList( Attempt,
    Concatenation( [ ValueGlobal( call.name ) ], StructuralCopy( call.arguments ) ) );
  return rec( result := outcome[2], trace := trace, erred := erred or not outcome[1] );
end;
theirs := List( calls, Outcome );
LoadInvolutive();
CommutativeDivision := "Pommaret";
RequireOurs();
ours := List( calls, Outcome );

# The mistakes that show in the results themselves.
IsExcused := function( call, their, our )
  if call.name = "IPolyReduce" then
    return their = -our and LeadingCoefficientOfPolynomial( our, Last( call.arguments ) ) < 0;
  elif call.name = "LoggedIPolyReduce" then
    return their.logs = -our.logs and their.result + their.logs * their.polys = -call.arguments[2];
  elif call.name = "InvolutiveBasis" and their = fail then
    return call.division <> "Pommaret";
  elif call.name in [ "InvolutiveBasis", "InvolutiveBasisNP" ] and IsRecord( their ) then
    return ForAny( their.polys, p -> IsList( p ) and p[1] = [ [] ]
                                     or IsPolynomial( p ) and IsConstantRationalFunction( p ) );
  elif call.name = "IAutoreduceNP" and their <> true then
    NoncommutativeDivision := call.division;
    return IAutoreduceNP( A, their, words ) <> true
           and Set( their, MkMonicNP ) <> Set( our, MkMonicNP );
  fi;
  return false;
end;

agreed := [];
for i in [ 1 .. Length( calls ) ] do
  Require( not ours[i].erred, calls[i], ours[i] );
  if ours[i].result = theirs[i].result and ours[i].trace = theirs[i].trace then
    Add( agreed, calls[i].name );
  else
    Require( theirs[i].erred or IsExcused( calls[i], theirs[i].result, ours[i].result ),
             calls[i], theirs[i], ours[i] );
  fi;
od;
# The excuses must not swallow the comparison.
for pair in Collected( List( calls, call -> call.name ) ) do
  Require( 5 * Number( agreed, name -> name = pair[1] ) >= 2 * pair[2], "agreeing on ", pair[1] );
od;
