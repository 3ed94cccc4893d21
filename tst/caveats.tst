# A result that need not hold for the whole ideal says so.
gap> START_TEST( "caveats.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] : new );; x := R.1;; y := R.2;; z := R.3;;
gap> ord := "grevlex";;

# The basis needs z^3 = z*F[2] - y*F[1], and the syzygy has degree 4.
gap> F := [ x*z, x*y + z^2 ];;
gap> Under := { degree, f } -> ( {} -> f( : maxDegree := degree ) );;
gap> forRecords := [
>    {} -> MinimalInvolutiveBasis( R, F, ord ),
>    {} -> InvolutiveBasis( R, F, ord : division := "Janet" ),
>    {} -> InvolutiveLoggedBasis( R, F, ord ),
>    {} -> InvolutiveWalk( R, F, "grlex", ord ),
>    {} -> InvolutiveMembership( R, [ z^3 ], F, ord ),
>    {} -> InvolutiveMembership( R, [ z^3 ], F, "lex" ) ];;
gap> List( forRecords, f -> Under( 2, f )().truncated );
[ true, true, true, true, true, true ]
gap> List( forRecords, f -> Under( 20, f )().truncated );
[ false, false, false, false, false, false ]
gap> ForAny( forRecords, f -> IsBound( f().truncated ) );
false
gap> forLists := [
>    {} -> InvolutiveGroebnerBasis( R, F, ord ),
>    {} -> InvolutiveGroebnerBasis( R, F, ord : strategy := "gerdt" ),
>    {} -> InvolutiveGroebnerWalk( R, F, "grlex", ord ),
>    {} -> InvolutiveElimination( R, F, [ x ], ord ),
>    {} -> InvolutiveSyzygies( R, F, ord ) ];;
gap> List( forLists, f -> Warns( "truncated at degree 2", Under( 2, f ) ) );
[ true, true, true, true, true ]
gap> ForAll( Concatenation( forLists, forRecords ), f -> IsSilent( f ) and IsSilent( Under( 20, f ) ) );
true

# A truncated log still adds up.
gap> proof := InvolutiveMembership( R, [ z^3, y*x*z ], F, ord : maxDegree := 2 );;
gap> proof.logs * F + proof.remainders = [ z^3, y*x*z ];
true

# F is a complete intersection, so its resolution is Koszul's. Any less draws a warning.
gap> IsWholeOrWarns := { f, whole } -> Heard( f ).result = whole or Warns( "truncated", f );;
gap> ForAll( [ 0 .. 5 ], degree ->
>    IsWholeOrWarns( Under( degree, {} -> List( InvolutiveResolution( R, F, ord ), Length ) ), [ 2, 1 ] )
>    and IsWholeOrWarns( Under( degree, {} -> InvolutiveBettiTable( R, F ).totals ), [ 1, 2, 1 ] ) );
true
gap> InvolutiveInvariants( R, F : maxDegree := 2 ).dimension;
#I  the option maxDegree has no effect here
1

# Every function that relies on a record warns of its caveats, and hands them on.
gap> users := [
>    drec -> InvolutiveNormalForms( R, [ z^3 ], drec, ord ),
>    drec -> IPolyReduce( R, z^3, drec, ord ),
>    drec -> IPolyReduceCP( R, z^3, drec, ord ),
>    drec -> LoggedIPolyReduce( R, z^3, drec, ord ),
>    drec -> CombinedIPolyReduceCP( R, z^3, drec, ord, true ),
>    drec -> InvolutiveSyzygies( R, drec, ord ),
>    drec -> InvolutiveQuotientDimension( R, drec, ord ),
>    drec -> InvolutiveStandardMonomials( R, drec, ord : maxDegree := 3 ),
>    drec -> InvolutiveStandardCones( R, drec, ord ),
>    drec -> InvolutiveHilbertSeries( R, drec, ord ),
>    drec -> InvolutiveHilbertFunction( R, drec, ord, [ 3 ] ),
>    drec -> InvolutiveDehomogenisedBasis( R, drec, z, ord ) ];;
gap> HandsOn := function( f, drec, name, cause )
>    local result;
>    result := Heard( {} -> f( drec ) ).result;
>    return Warns( cause, {} -> f( drec ) ) and ( not IsRecord( result ) or result.( name ) );
>  end;;
gap> part := MinimalInvolutiveBasis( R, [ x*z, z^3 ], ord : maxDegree := 2 );;
gap> PositionsProperty( users, f -> not HandsOn( f, part, "truncated", "truncated" ) );
[  ]
gap> whole := MinimalInvolutiveBasis( R, F, ord : maxDegree := 20 );;
gap> PositionsProperty( users, f -> not IsSilent( {} -> f( whole ) ) );
[  ]
gap> whole.onlyLocallyInvolutive := true;;
gap> PositionsProperty( users, f -> not HandsOn( f, whole, "onlyLocallyInvolutive", "locally" ) );
[  ]

# A prolongation of a truncated basis need not reduce to zero. The others still give syzygies.
gap> part := MinimalInvolutiveBasis( R, F, ord : maxDegree := 2 );;
gap> heard := Heard( {} -> InvolutiveSyzygies( R, part, ord ) );;
gap> Length( heard.warnings ) = 1 and ForAll( heard.result, log -> IsZero( log * part.polys ) );
true
gap> part := MinimalInvolutiveBasis( R, [ x*z, z^3 ], ord : maxDegree := 2 );;

# These speak of the record alone.
gap> IsLocallyInvolutive( R, part, ord ) and StartsWith( InvolutiveDrawing( R, part, ord ), "<svg" );
true

# Nothing of the engine's own bookkeeping shows in a result.
gap> basis := MinimalInvolutiveBasis( R, F, ord );;
gap> Perform( [ basis, InvolutiveStandardCones( R, basis, ord ), InvolutiveMembership( R, [], F, ord ) ],
>    function( r ) Print( Set( RecNames( r ) ), "\n" ); end );
[ "div", "mvars", "polys" ]
[ "apexes", "mvars" ]
[ "logs", "remainders" ]

# In the braid monoid baaba = babab = abaab, which takes a rule of length 5.
gap> M := FreeMonoid( "a", "b" );; a := M.1;; b := M.2;;
gap> rws := InvolutiveRewritingSystem( M / [ [ b*a*b, a*b*a ] ] : maxDegree := 4 );;
gap> rws.truncated and Warns( "truncated", {} -> InvolutiveReducedWords( rws, [ b*a*a*b*a ] ) );
true
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );; a := A.1;; b := A.2;;
gap> braid := [ a*b*a - b*a*b ];;
gap> InvolutiveMembership( A, [ a*b*b*a*b - b*a*b*b*a ], braid, "grlex" : maxDegree := 4 ).truncated;
true
gap> proof := InvolutiveMembership( A, [ b * braid[1] * a, a^4 ], braid, "grlex" : timeout := 60 );;
gap> proof.remainders = [ Zero( A ), a^4 ] and not IsBound( proof.truncated );
true
gap> part := MinimalInvolutiveBasis( A, braid, "grlex" : maxDegree := 4 );;
gap> Warns( "truncated", {} -> IPolyReduceNP( A, a^5, part, "grlex" ) );
true
gap> HandsOn( drec -> LoggedIPolyReduceNP( A, a^5, drec, "grlex" ), part, "truncated", "truncated" );
true

# A homogeneous basis is exact up to its bound. Another is not: x is in the second ideal.
gap> graded := [ MinimalInvolutiveBasis( R, F, ord : maxDegree := 2 ),
>                InvolutiveTruncatedGroebnerBasis( R, F, ord, 2 ),
>                Heard( {} -> InvolutiveGroebnerBasis( R, F, ord : maxDegree := 2 ) ).result ];;
gap> questions := [ { B, d } -> InvolutiveNormalForms( R, [ z^d ], B, ord ),
>                   { B, d } -> InvolutiveHilbertFunction( R, B, ord, [ 0 .. d ] ),
>                   { B, d } -> InvolutiveStandardMonomials( R, B, ord : maxDegree := d ) ];;
gap> Set( ListX( graded, questions, { B, f } ->
>    [ IsSilent( {} -> f( B, 2 ) ), f( B, 2 ) = f( whole.polys, 2 ), Warns( "truncated", {} -> f( B, 3 ) ) ] ) );
[ [ true, true, true ] ]
gap> IsSilent( {} -> IPolyReduceNP( A, a^4, part, "grlex" ) );
true
gap> affine := InvolutiveTruncatedGroebnerBasis( R, [ x^2, x^3 + x ], ord, 2 );;
gap> Warns( "truncated", {} -> InvolutiveNormalForms( R, [ x ], affine, ord ) );
true
gap> Remove( graded[2].polys );;
gap> Warns( "truncated", {} -> InvolutiveNormalForms( R, [ x ], graded[2], ord ) );
true

# No theorem covers a two-sided overlap division. The Groebner basis is completed further.
gap> twoSided := rec( division := "TwoSidedLeftOverlap", strategy := "textbook" );;
gap> PushOptions( twoSided );
gap> heard := Heard( {} -> InvolutiveGroebnerBasis( A, [ a*b - b*a ], "grlex" ) );;
gap> rws := InvolutiveRewritingSystem( M / [ [ M.1*M.2, M.2*M.1 ] ] );;
gap> PopOptions();
gap> heard = rec( result := [ a*b - b*a ], warnings := [] );
true
gap> rws.onlyLocallyInvolutive and Warns( "locally", {} -> InvolutiveReducedWords( rws, [ M.1 ] ) );
true
gap> STOP_TEST( "caveats.tst" );
