#! @Chapter Free algebras
#! @Section Rewriting systems
#! @SectionLabel rewriting
#! <Index>Knuth-Bendix completion</Index>
#! Here <A>G</A> is a finitely presented group, monoid or semigroup. A group is read as
#! the monoid `Range( IsomorphismFpMonoid( <A>G</A> ) )`. The ordering <A>ord</A> is a
#! name, or one of &GAP;'s on the free monoid: `ShortLexOrdering`, which is the default,
#! `WeightLexOrdering`, `BasicWreathProductOrdering` or `WreathProductOrdering`. A
#! system may be infinite: set a limit (<Ref Sect="Section_options"/>).
#!
#! A function that takes a system <A>rws</A> also takes <A>G</A>, and then completes it
#! anew. <Ref Func="InvolutiveGrowth"/> and <Ref Func="InvolutiveHilbertSeries"/> take
#! either as their only argument. Under shortlex that is the growth series.

#! @Arguments G[, ord]
#! @Returns a record
#! @Description
#! The reduced confluent rewriting system. The component `rules` lists pairs of words
#! in the free monoid, `source` is <A>G</A> and `ordering` is <A>ord</A>.
#! @BeginExampleSession
#! gap> F := FreeGroup( "a", "b" );;
#! gap> plane := InvolutiveConfluentSystem( F / [ Comm( F.1, F.2 ) ] );;
#! gap> Length( plane.rules );
#! 8
#! gap> InvolutiveGrowth( plane );
#! 2
#! gap> InvolutiveHilbertSeries( plane ).series;
#! (t^2+2*t+1)/(t^2-2*t+1)
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveConfluentSystem" );

#! @Arguments G[, ord[, division]]
#! @Returns a record
#! @Description
#! An involutive complete rewriting system: every word has exactly one path to its
#! normal form. It can have thousands of times as many rules as
#! <Ref Func="InvolutiveConfluentSystem"/> gives. The record is as there, with the
#! `div` and `mvars` of a division record.
#!
#! <A>division</A> is that of the option `division`, or else `"Left"`; the overlap
#! divisions are allowed. If you name none and that system is infinite, you get a
#! warning and the ordinary one.
#! @BeginExampleSession
#! gap> F := FreeMonoid( "a", "b" );; a := F.1;; b := F.2;;
#! gap> S3 := F / [ [ a^2, One( F ) ], [ b^2, One( F ) ], [ b*a*b, a*b*a ] ];;
#! gap> rws := InvolutiveRewritingSystem( S3 );;
#! gap> Length( rws.rules );
#! 7
#! gap> rws.rules[1];
#! [ a^2, <identity ...> ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveRewritingSystem" );

#! @Arguments rws, words
#! @Returns a list of words
#! @Description
#! The normal forms of <A>words</A>, which are words of the free monoid or
#! elements of the system's source. By a truncated system, equal elements may
#! reduce to different words, so that draws a warning.
#! @BeginExampleSession
#! gap> InvolutiveReducedWords( rws, [ ( a*b )^3, b*a*b*a ] );
#! [ <identity ...>, a*b ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveReducedWords" );

#! @Arguments rws
#! @Returns an integer, or `infinity`
#! @Description
#! The order of the group, monoid or semigroup: the number of reduced words.
#! @BeginExampleSession
#! gap> InvolutiveSize( S3 );
#! 6
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSize" );

#! @Description
#! After `KB_REW := INVOLUTIVEKB_REW;` the engine serves &GAP;'s own `MakeConfluent` and
#! `ReducedConfluentRewritingSystem`, and all that is built on them. The rules
#! ascend by their left sides. Any other ordering than those above is left
#! to &GAP;'s algorithm. The options reach these calls as they do
#! <Ref Var="INVOLUTIVEGBASIS"/>, and a limit leaves the system as it was.
#! @BeginExampleSession
#! gap> KB_REW := INVOLUTIVEKB_REW;;
#! gap> Rules( ReducedConfluentRewritingSystem( S3 ) );
#! [ [ a^2, <identity ...> ], [ b^2, <identity ...> ], [ b*a*b, a*b*a ] ]
#! gap> KB_REW := GAPKB_REW;;
#! @EndExampleSession
DeclareGlobalName( "INVOLUTIVEKB_REW" );
