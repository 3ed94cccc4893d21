# Evans's chapter 4, and chapter 3 of IBNP's manual in both its versions.
gap> START_TEST( "commutative.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] : new );;
gap> x := R.1;; y := R.2;; z := R.3;;
gap> Under := function( division, f, arguments... )
>    CommutativeDivision := division;
>    return CallFuncList( f, arguments );
>  end;;

# Evans 4.1.16. The older manual gives the ordering no variables.
gap> U := [ x^5*y^2*z, x^4*y*z^2, x^2*y^2*z, x*y*z^3, x*z^3, y^2*z, z ];;
gap> orderings := [ MonomialLexOrdering( x, y, z ), MonomialLexOrdering() ];;
gap> Set( orderings, ord -> PommaretDivision( R, U, ord ) );
[ [ [ 1 ], [ 1 ], [ 1 ], [ 1 ], [ 1 ], [ 1, 2 ], [ 1 .. 3 ] ] ]
gap> Set( orderings, ord -> ThomasDivision( R, U, ord ) );
[ [ [ 1, 2 ], [  ], [ 2 ], [ 3 ], [ 3 ], [ 2 ], [  ] ] ]
gap> Set( orderings, ord -> JanetDivision( R, U, ord ) );
[ [ [ 1, 2 ], [ 1, 2 ], [ 2 ], [ 1, 2, 3 ], [ 1, 3 ], [ 2 ], [ 1 ] ] ]

# Evans 4.1.1: of two multiples of yz, one is involutive.
gap> ord := MonomialGrlexOrdering( x, y, z );;
gap> drec := rec( div := "by choice", mvars := [ [ 1, 2 ] ], polys := [ y*z ] );;
gap> InvolutiveNormalForms( R, [ x*y^3*z, x*y*z^3 ], drec, ord );
[ 0, x*y*z^3 ]

# Evans 4.1.18: one path of reduction.
gap> S := PolynomialRing( Rationals, [ x, y ] );;
gap> ord := MonomialGrlexOrdering( x, y );;
gap> P := [ x^2 - 2*x*y + 3, 2*x*y + y^2 + 5, 5/4*y^3 - 5/2*x + 37/4*y, -5*x*y^2 - 5*x + 6*y ];;
gap> log := LoggedIPolyReduce( S, x^2*y + y^3 + 8*y, Under( "Pommaret", DivisionRecord, S, P, ord ), ord );;
gap> [ log.result, log.logs ];
[ 0, [ 0, 1/2*x, 4/5, 1/10 ] ]

# Evans 4.4.11.
gap> Under( "Janet", InvolutiveBasis, S, P{ [ 1, 2 ] }, ord : strategy := "textbook" ).polys;
[ 2*x*y+y^2+5, x^2+y^2+8, 5/4*y^3-5/2*x+37/4*y, 2*x*y^2+2*x-12/5*y ]
gap> Monic( last, ord ) = Set( MinimalInvolutiveBasis( S, P{ [ 1, 2 ] }, ord, "Janet" ).polys );
true

# The manual's running example, with a for x and b for y.
gap> L := [ y^3 - 3*x, x^3 - 3*y ];; p := x^3*y^3 + 2*x^3*y + 3*x*y^3;;
gap> drec := Under( "Pommaret", DivisionRecordCP, S, L, ord );
rec( div := "Pommaret", mvars := [ [ 1, 2 ], [ 1 ] ], polys := [ y^3-3*x, x^3-3*y ] )
gap> drec = DivisionRecordCP( S, L, MonomialGrlexOrdering() );
true
gap> IPolyReduce( S, p, drec, ord );
2*x^3*y+9*x^2+9*x*y
gap> LoggedIPolyReduceCP( S, p, drec, ord ).logs;
[ x^3+3*x, 3*x ]
gap> IAutoreduceCP( S, Concatenation( L, [ p ] ), ord );
[ y^3-3*x, x^3-3*y, 2*x^3*y+9*x^2+9*x*y ]
gap> pommaret := InvolutiveBasis( S, L, ord );
rec( div := "Pommaret", mvars := [ [ 1, 2 ], [ 1 ], [ 1 ], [ 1 ] ],
  polys := [ y^3-3*x, x^3-3*y, x^3*y-3*y^2, x^3*y^2-9*x ] )
gap> IAutoreduce( S, pommaret.polys, ord );
true
gap> IPolyReduce( S, p, pommaret, ord );
9*x^2+9*x*y+6*y^2
gap> janet := Under( "Janet", InvolutiveBasis, S, L, MonomialGrlexOrdering() );;
gap> janet.polys = pommaret.polys and janet.mvars = pommaret.mvars;
true
gap> thomas := Under( "Thomas", InvolutiveBasis, S, L, ord );
rec( div := "Thomas", mvars := [ [ 2 ], [ 1 ], [ 2 ], [ 1 ], [ 2 ], [ 1 ], [ 1, 2 ] ],
  polys := [ y^3-3*x, x^3-3*y, x*y^3-3*x^2, x^3*y-3*y^2, x^2*y^3-9*y,
      x^3*y^2-9*x, x^3*y^3-9*x*y ] )
gap> CombinedIPolyReduceCP( S, p, thomas, ord, true ).logs;
[ 0, 0, 3, 2, 0, 0, 1 ]
gap> CombinedIPolyReduceCP( S, p, thomas, ord, false );
9*x^2+9*x*y+6*y^2

# Evans 4.5.2, with the rounds and the steps that the manual traces.
gap> lex := MonomialLexOrdering( x, y, z );;
gap> lines := [];;
gap> SetInfoHandler( InfoIBNP, function( class, level, line ) Add( lines, line ); end );
gap> Traced := head -> List( Filtered( lines, line -> StartsWith( line[1], head ) ), Last );;
gap> SetInfoLevel( InfoIBNP, 1 );
gap> basis := Under( "Janet", InvolutiveBasisCP, R, [ y^3 + x^2, z^3 + x ], lex );
rec( div := "Janet", mvars := [ [ 1, 2, 3 ], [ 3 ], [ 1, 3 ], [ 1, 3 ], [ 1, 3 ] ],
  polys := [ z^6+y^3, z^3+x, y*z^3+x*y, y^2*z^3+x*y^2, -z^6+x^2 ] )
gap> List( [ "restarting", "prolongations" ], head -> List( Traced( head ), Length ) );
[ [ 2, 3, 4, 5 ], [ 1, 3, 4, 5 ] ]
gap> Traced( "after autoreduction" );
[ [ z^6+y^3, z^3+x, -z^6+x^2 ] ]
gap> SetInfoLevel( InfoIBNP, 2 );
gap> IPolyReduce( R, x^7 + y^7 + z^7, basis, lex );
-z^21+y*z^12+z^7
gap> Traced( "reduced to" ) - z^7;
[ x^5*z^6+y^7, x^3*z^12+y^7, x*z^18+y^7, -z^21+y^7, -z^21-y^4*z^6, -z^21+y*z^12 ]
gap> SetInfoLevel( InfoIBNP, 0 );
gap> SetInfoHandler( InfoIBNP, DefaultInfoHandler );

# The same, homogenised.
gap> t := Indeterminate( Rationals, "t" : new );;
gap> T := PolynomialRing( Rationals, [ x, y, z, t ] );;
gap> H := InvolutiveHomogenised( T, [ y^3 + x^2, z^3 + x ], t );
[ x^2*t+y^3, x*t^2+z^3 ]
gap> InvolutiveBasisCP( T, H, MonomialLexOrdering( x, y, z, t ) );
rec( div := "Janet",
  mvars := [ [ 1, 2, 3, 4 ], [ 1, 2, 3 ], [ 1, 3, 4 ], [ 1, 2, 3 ],
      [ 1, 2, 3 ], [ 1, 3, 4 ], [ 1, 3, 4 ], [ 1, 2 ], [ 1, 2 ], [ 1, 2 ] ],
  polys := [ y^3*t^3+z^6, x*t^2+z^3, x*t^3+z^3*t, x*z^3-y^3*t,
      x*z^3*t-y^3*t^2, x*y*t^3+y*z^3*t, x*y^2*t^3+y^2*z^3*t, x^2*t+y^3,
      x^2*z*t+y^3*z, x^2*z^2*t+y^3*z^2 ] )

# Evans 4.5.10 stays involutive when it is dehomogenised, and 4.5.11 does not.
gap> T := PolynomialRing( Rationals, [ t, x, y ] );;
gap> lex := MonomialLexOrdering( y, x, t );;
gap> Dehomogenised := F -> InvolutiveDehomogenisedBasis( T,
>    InvolutiveBasis( T, InvolutiveHomogenised( T, F, t ), lex : strategy := "textbook" ), t, lex );;
gap> basis := Dehomogenised( [ 2*x*y + x^2 + 5, y^2 + x + 8 ] );;
gap> not basis.completed and Monic( basis.polys, lex ) = Monic( [ y^2 + x + 8, 2*x*y + x^2 + 5,
>    10*y - x^3 - 4*x^2 - 37*x, x^4 + 4*x^3 + 42*x^2 + 25 ], lex );
true
gap> basis := Dehomogenised( [ y^2 + 2*x*y + 5, y + x^2 + 8 ] );;
gap> basis.completed and basis.polys = [ x^4 - 2*x^3 + 16*x^2 - 16*x + 69, y + x^2 + 8 ];
true

# Evans 6.1.8.
gap> InvolutiveGroebnerWalk( R, [ x*y - z, y*z + 2*x + z ], MonomialGrlexOrdering(), MonomialLexOrdering() );
[ y^2*z+y*z+2*z, 1/2*y*z+x+1/2*z ]

# Gerdt 4.4.
gap> U := [ x^2*y, x*z, y^2, y*z, z^3 ];;
gap> List( [ "Thomas", "GerdtJanet", "division-i", "DivisionII", "InducedLex", "induced-grlex",
>    "InducedGrevlex" ], d -> Length( MinimalInvolutiveBasis( R, U, "grevlex", d ).polys ) );
[ 29, 8, 26, 8, 7, 5, 6 ]
gap> Refuses( "GerdtJanet", {} -> MinimalInvolutiveBasis( R, U, "grevlex", "GerdtPommaret" ) );
true

# The sizes of Singular's std and janet, and the numbers of solutions.
gap> List( [ "cyclic5-q", "katsura6-q", "eco6-q", "cyclic7-p31" ], function( name )
>    local s, basis;
>    s := BenchmarkSystem( Concatenation( "commutative/", name ) );
>    basis := MinimalInvolutiveBasis( s.algebra, s.polys, MonomialGrevlexOrdering );
>    return [ Length( InvolutiveGroebnerBasis( s.algebra, s.polys, "grevlex" ) ),
>      Length( basis.polys ), InvolutiveQuotientDimension( s.algebra, basis, "grevlex" ) ];
>  end );
[ [ 20, 23, 70 ], [ 22, 23, 32 ], [ 18, 23, 16 ], [ 209, 210, 924 ] ]
gap> CommutativeDivision := "Pommaret";;
gap> STOP_TEST( "commutative.tst" );
